import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { installBrowser } from "./browser.mjs";
import { run, tryRun, tryStart } from "./run.mjs";

run("node", ["scripts/ready.mjs"]);
await installBrowser();

const total = { passed: 0, failed: 0, skipped: 0 };
const reports = mkdtempSync(path.join(tmpdir(), "lotline-reports-"));

/** A runner that fails without a failed test, or leaves no report, still counts as a failure. */
function tally(isSuccess, report, read) {
  const counts = existsSync(report) ? read(JSON.parse(readFileSync(report, "utf8"))) : undefined;
  total.passed += counts?.passed ?? 0;
  total.skipped += counts?.skipped ?? 0;
  total.failed += Math.max(counts?.failed ?? 1, isSuccess ? 0 : 1);
}

// These work while the tests wait for their database.
const checks = Promise.all(["lint", "types"].map((check) => tryStart("npm", ["run", check])));

const unit = path.join(reports, "unit.json");
const reporters = ["--reporter=default", "--reporter=json", `--outputFile.json=${unit}`];
tally(tryRun("vitest", ["run", ...reporters]), unit, (report) => ({
  passed: report.numPassedTests,
  failed: report.numFailedTests,
  skipped: report.numPendingTests,
}));
total.failed += (await checks).filter((isSuccess) => !isSuccess).length;

const browser = path.join(reports, "browser.json");
const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: browser };
tally(tryRun("playwright", ["test", "--reporter=list,json"], { env }), browser, ({ stats }) => ({
  passed: stats.expected,
  failed: stats.unexpected + stats.flaky,
  skipped: stats.skipped,
}));

rmSync(reports, { recursive: true });
const skipped = total.skipped > 0 ? `, ${total.skipped} skipped` : "";
console.log(`${total.passed} passed, ${total.failed} failed${skipped}`);
process.exitCode = total.failed > 0 ? 1 : 0;
