// Zip archives whose files are stored, not compressed, after PKWARE's APPNOTE. Go's zoneinfo.zip is one.

import { decodeUtf8 } from "@gotime/core/internal/encoding";
import { ZoneError } from "../zone-error.ts";

const END = { signature: 0x06054b50, bytes: 22, count: 10, size: 12, start: 16 };
const ENTRY = { signature: 0x02014b50, bytes: 46, method: 10, size: 24, name: 28, extra: 30, comment: 32, header: 42 };
const HEADER = { signature: 0x04034b50, bytes: 30, method: 8, name: 26, extra: 28 };

/** A function for each file of an archive, which gives its bytes. `label` names the archive in errors. */
export function readZip(bytes: Uint8Array, label: string): Map<string, () => Uint8Array> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const check = (condition: boolean): void => {
    if (!condition) throw new ZoneError(`corrupt zip file ${label}`);
  };
  const slice = (start: number, length: number): Uint8Array => {
    check(start + length <= bytes.length);
    return bytes.subarray(start, start + length);
  };
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const isRecord = (at: number, record: { signature: number; bytes: number }): boolean =>
    at >= 0 && at + record.bytes <= bytes.length && long(at) === record.signature;

  const contents = (name: string, entry: number): Uint8Array => {
    if (short(entry + ENTRY.method) !== 0) {
      throw new ZoneError(`unsupported compression for ${name} in ${label}`, "store the files, as `zip -0` does");
    }
    const header = long(entry + ENTRY.header);
    check(isRecord(header, HEADER) && short(header + HEADER.method) === 0);
    const nameBytes = short(header + HEADER.name);
    check(decodeUtf8(slice(header + HEADER.bytes, nameBytes)) === name);
    return slice(header + HEADER.bytes + nameBytes + short(header + HEADER.extra), long(entry + ENTRY.size));
  };

  // As in Go, the archive may not end in a comment.
  const end = bytes.length - END.bytes;
  check(isRecord(end, END));
  let next = long(end + END.start);
  const listEnd = next + long(end + END.size);
  check(listEnd <= bytes.length);

  const files = new Map<string, () => Uint8Array>();
  for (let left = short(end + END.count); left > 0 && next < listEnd && isRecord(next, ENTRY); left--) {
    const entry = next;
    const nameBytes = short(entry + ENTRY.name);
    const name = decodeUtf8(bytes.subarray(entry + ENTRY.bytes, entry + ENTRY.bytes + nameBytes));
    if (!files.has(name)) files.set(name, () => contents(name, entry));
    next += ENTRY.bytes + nameBytes + short(entry + ENTRY.extra) + short(entry + ENTRY.comment);
  }
  return files;
}
