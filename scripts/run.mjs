import { spawn, spawnSync } from "node:child_process";
import path from "node:path";

export const root = path.resolve(import.meta.dirname, "..");

function settings(options) {
  const bin = path.join(root, "node_modules/.bin");
  const env = {
    ...process.env,
    PATH: `${bin}${path.delimiter}${process.env.PATH}`,
    NEXT_TELEMETRY_DISABLED: "1",
    ...options.env,
  };
  const shell = process.platform === "win32";
  return { cwd: root, stdio: "inherit", shell, ...options, env };
}

/** Runs a program in the project's root, and says whether it succeeded. */
export function tryRun(program, args, options = {}) {
  return spawnSync(program, args, settings(options)).status === 0;
}

/** The same, beside other work. */
export function tryStart(program, args, options = {}) {
  return new Promise((resolve) => {
    spawn(program, args, settings(options))
      .on("error", () => resolve(false))
      .on("exit", (code) => resolve(code === 0));
  });
}

export function run(program, args, options) {
  if (tryRun(program, args, options)) return;
  console.error(`Failed: ${program} ${args.join(" ")}`);
  process.exit(1);
}
