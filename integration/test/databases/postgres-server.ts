import { execFileSync } from "node:child_process";
import { chownSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Debian keeps the server's programs out of PATH, in a folder for each version. */
const VERSIONS = "/usr/lib/postgresql";

/** A new Postgres in a temporary folder. It listens on a socket there, and on no port. */
export function startPostgres(zone = "UTC") {
  const newest = Math.max(...readdirSync(VERSIONS).map(Number));
  const folder = mkdtempSync(join(tmpdir(), "gotime-pg-"));
  // Postgres refuses to run as root.
  const idOf = (flag: string) => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  const owner = process.getuid?.() === 0 ? { uid: idOf("-u"), gid: idOf("-g") } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);
  const run = (program: string, ...flags: string[]) =>
    execFileSync(join(VERSIONS, `${newest}`, "bin", program), ["-D", "data", ...flags], {
      ...owner,
      cwd: folder,
      env: { PATH: process.env.PATH },
    });

  run("initdb", "--username=gotime", "--auth=trust", "--locale=C", "--no-sync");
  const options = `-c listen_addresses= -c fsync=off -c TimeZone=${zone} -k '${folder}'`;
  run("pg_ctl", "--log=log", "--timeout=600", `--options=${options}`, "start");
  return {
    connection: { host: folder, port: 5432, user: "gotime", database: "postgres", ssl: false },
    stop() {
      run("pg_ctl", "--mode=immediate", "stop");
      rmSync(folder, { recursive: true });
    },
  };
}
