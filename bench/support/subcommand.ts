import { execFile } from "node:child_process";
import { promisify } from "node:util";

export interface Cost {
  ms: number;
  /** The most that its Node.js process held. */
  memoryMb: number;
}

/** Runs the built command line to its end. */
export async function measureSubcommand(args: readonly string[]): Promise<Cost> {
  const probe = "process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const { DATABASE_URL, ...env } = process.env;
  const began = performance.now();
  const { stderr } = await promisify(execFile)(
    process.execPath,
    ["--import", `data:text/javascript,${probe}`, "dist/cli.js", ...args],
    { env },
  );
  const memoryMb = Number(stderr.trim().split("\n").at(-1)) / 1_024;
  return { ms: performance.now() - began, memoryMb };
}
