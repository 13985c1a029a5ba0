import fs from "node:fs";
import { Instant } from "@gotime/core";
import { folderSource, loadZone, zipSource } from "@gotime/zones";
import { afterEach, expect, test, vi } from "vitest";
import { fixedTzif, folderOf, zip } from "../sample-files.ts";

const FILES = { "Test/One": fixedTzif(1, "ONE"), "Test/Deep/Two": fixedTzif(2, "TWO") };
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("a folder lists its zones alone, says its version, and reads each zone once", () => {
  const extras = {
    "tzdata.zi": "# version 2031a\n",
    "zone.tab": "#",
    posixrules: FILES["Test/One"],
    "right/UTC": FILES["Test/One"],
  };
  const source = folderSource(folderOf({ ...FILES, ...extras }));
  expect(source.names()).toEqual(["Test/Deep/Two", "Test/One"]);
  expect(source.version).toBe("2031a");
  expect(source.load("Test/One")).toBe(loadZone("TEST/ONE", [source]));
  expect(folderSource(folderOf({ "+VERSION": "2030b\n" })).version).toBe("2030b");
});

test("a missing folder or archive is empty", () => {
  const folder = folderOf({});
  for (const source of [folderSource(`${folder}/none`), zipSource(`${folder}/none.zip`)]) {
    expect([source.load("Test/One"), source.names(), source.version]).toEqual([undefined, [], undefined]);
  }
});

test.each([
  ["Test", "is a directory"],
  ["Test/One/x", "not a directory"],
  ["Loop", "too many levels of symbolic links"],
  ["a\0b", "invalid argument"],
  ["Huge", "is too large: the limit is 10 MiB"],
])("reading %j fails with Go's words", (name, message) => {
  const folder = folderOf({ ...FILES, Huge: "" });
  fs.symlinkSync("Loop", `${folder}/Loop`);
  fs.truncateSync(`${folder}/Huge`, 2 ** 24);
  expect(() => folderSource(folder).load(name)).toThrow(message);
});

test("a file that may not be read is an error", () => {
  const source = folderSource(folderOf(FILES));
  vi.spyOn(fs, "openSync").mockImplementationOnce(() => {
    throw Object.assign(new Error(), { code: "EACCES" });
  });
  expect(() => source.load("Test/One")).toThrow(/^permission denied: cannot read /);
});

test("a file system that ignores letter case does not change a zone's spelling", () => {
  const folder = folderOf(FILES);
  for (const method of ["openSync", "existsSync"]) {
    const real = fs[method];
    vi.spyOn(fs, method).mockImplementation((path, ...rest) => real(path.replace(/test\/one$/i, "Test/One"), ...rest));
  }
  expect(folderSource(folder).load("test/one")).toBeUndefined();
  expect(folderSource(folder).load("Test/one")).toBeUndefined();
  expect(loadZone("test/one", [folderSource(folder)]).name).toBe("Test/One");
});

test("Deno is not asked for a file that it would prompt for", () => {
  const source = folderSource(folderOf(FILES));
  vi.stubGlobal("Deno", { permissions: { querySync: () => ({ state: "prompt" }) } });
  expect(source.load("Test/One")).toBeUndefined();
});

test("an archive is read from its path or its bytes", () => {
  const bytes = zip({ "Test/": Buffer.of(), ...FILES });
  for (const source of [zipSource(bytes), zipSource(`${folderOf({ "a.zip": bytes })}/a.zip`)]) {
    expect(source.names()).toEqual(["Test/Deep/Two", "Test/One"]);
    expect(source.load("Test/Deep/Two").periodAt(Instant.MIN).abbreviation).toBe("TWO");
    expect(source.load("Test/Three")).toBeUndefined();
  }
});

test("a bad archive fails with Go's words", () => {
  expect(() => zipSource(zip(FILES, 8)).load("Test/One")).toThrow("unsupported compression for Test/One in ");
  expect(() => zipSource(zip(FILES).subarray(0, -1)).load("Test/One")).toThrow("corrupt zip file ");
  expect(() => zipSource(folderOf({})).load("Test/One")).toThrow("corrupt zip file ");
});

test("wrong types say what to write", () => {
  expect(() => folderSource("")).toThrow(/^path must be the path of a folder/);
  expect(() => zipSource(new ArrayBuffer(0))).toThrow(/^archive must be a path or a Uint8Array/);
});
