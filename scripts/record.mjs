// Records what every later Lotline must keep: `surface` or `data`. See docs/backups.md.
import { run } from "./run.mjs";

const tests = {
  surface: ["lib/server/releases/surface"],
  data: ["lib/server/releases/stored", "--testNamePattern", "^stores"],
};
const [what] = process.argv.slice(2);
if (!Object.hasOwn(tests, what)) {
  console.error("Usage: node scripts/record.mjs surface|data");
  process.exit(2);
}
run("vitest", ["run", ...tests[what]], { env: { LOTLINE_RECORD: what } });
