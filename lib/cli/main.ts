#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { isOutage, outageProblem } from "@/lib/db/faults";
import { errorCode, Problem } from "@/lib/kernel/errors";
import { english } from "@/lib/server/wording";
import { version } from "@/package.json";
import { exportCommand } from "./export";
import { importCommand } from "./import";
import { backupCommand } from "./backup";
import { restoreCommand } from "./restore";
import { recallCommand } from "./recall";
import { traceCommand } from "./trace";
import { logsCommand } from "./logs";
import { recoverCommand } from "./recover";
import { replayCommand } from "./replay";
import { explainCommand } from "./explain";
import { serveCommand } from "./serve";
import { submitCommand } from "./submit";
import { tokenCommand } from "./token";
import { verifyCommand } from "./verify";

const subcommands = [
  serveCommand,
  tokenCommand,
  recoverCommand,
  submitCommand,
  importCommand,
  exportCommand,
  traceCommand,
  recallCommand,
  verifyCommand,
  backupCommand,
  restoreCommand,
  logsCommand,
  replayCommand,
  explainCommand,
];

const program = new Command("lotline")
  .description("A manufacturing execution system that keeps working with no network")
  .version(version)
  .exitOverride();
for (const subcommand of subcommands) program.addCommand(subcommand.exitOverride());

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on("error", (error) => {
  if (errorCode(error) !== "EPIPE") throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  const known = isOutage(error) ? outageProblem(error, "database.unreachable") : error;
  console.error(known instanceof Problem ? english.problem(known).message : known);
  return 1;
}
