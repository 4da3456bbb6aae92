import { readFileSync } from "node:fs";
import path from "node:path";

/** The main process of the PostgreSQL in that data directory, and those that it has started. */
export function postgresProcesses(data) {
  const main = Number.parseInt(readFileSync(path.join(data, "postmaster.pid"), "utf8"));
  const listed = readFileSync(`/proc/${main}/task/${main}/children`, "utf8");
  return { main, children: listed.split(" ").filter(Boolean).map(Number) };
}

/** As `kill -9`. One that has ended by itself meanwhile is passed over. */
export function killNow(...ids) {
  for (const id of ids) {
    try {
      process.kill(id, "SIGKILL");
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  }
}
