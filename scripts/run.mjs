import { spawnSync } from "node:child_process";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");

/** Runs a program in the project's root, and says whether it succeeded. */
export function tryRun(program, args, options = {}) {
  const bin = path.join(root, "node_modules/.bin");
  const env = {
    ...process.env,
    PATH: `${bin}${path.delimiter}${process.env.PATH}`,
    NEXT_TELEMETRY_DISABLED: "1",
    ...options.env,
  };
  const shell = process.platform === "win32";
  const { status } = spawnSync(program, args, {
    cwd: root,
    stdio: "inherit",
    shell,
    ...options,
    env,
  });
  return status === 0;
}

export function run(program, args, options) {
  if (tryRun(program, args, options)) return;
  console.error(`Failed: ${program} ${args.join(" ")}`);
  process.exit(1);
}
