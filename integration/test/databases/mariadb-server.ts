import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { join } from "node:path";

/** A new MariaDB in a temporary folder. It listens on a socket there, and on no port. */
export async function startMariadb(zone: string) {
  const folder = mkdtempSync(join(tmpdir(), "gotime-mariadb-"));
  const socketPath = join(folder, "socket");
  const data = join(folder, "data");
  // Debian keeps the server in /usr/sbin.
  const env = { PATH: `${process.env.PATH}:/usr/sbin`, TZ: zone };
  const flags = ["--no-defaults", `--datadir=${data}`, `--user=${userInfo().username}`, "--innodb-log-file-size=4M"];
  const setUp = ["--auth-root-authentication-method=normal", "--skip-test-db", "--skip-name-resolve"];
  execFileSync("mariadb-install-db", [...flags, ...setUp], { env, stdio: "pipe" });
  // A folder is a database.
  mkdirSync(join(data, "gotime"));

  const server = spawn(
    "mariadbd",
    [...flags, "--skip-networking", `--socket=${socketPath}`, "--innodb-flush-log-at-trx-commit=0"],
    { env, stdio: ["ignore", "ignore", "pipe"] },
  );
  const exited = once(server, "exit");
  let log = "";
  await new Promise((resolve, reject) => {
    server.stderr.on("data", (chunk) => {
      log += chunk;
      if (log.includes("ready for connections")) resolve(undefined);
    });
    exited.then(() => reject(new Error(`MariaDB did not start:\n${log}`)), reject);
  });
  return {
    connection: { socketPath, user: "root", database: "gotime" },
    async stop() {
      server.kill("SIGKILL");
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}
