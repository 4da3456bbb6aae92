import { createHash } from "node:crypto";
import { replacePlaceholders, type Statement } from "@/lib/db/statement";
import { commandKey, type Command, type Lock } from "../define";
import constraintRefusal from "../routines/constraint-refusal.sql";
import executeBatch from "../routines/execute-batch.sql";
import ids from "../routines/ids.sql";
import logOutcome from "../routines/log-outcome.sql";
import openItems from "../routines/open-items.sql";
import planFor from "../routines/plan-for.sql";
import recordCommand from "../routines/record-command.sql";
import refusal from "../routines/refusal.sql";
import runCommand from "../routines/run-command.sql";
import { compileCommand } from "./compile-command";
import { commandColumns, literal } from "./scope";

export interface Definitions {
  commands: readonly Command[];
  locks: readonly Lock[];
  /** `create or replace function fn.…` for what statements share, in the order of their needs. */
  routines: readonly Statement[];
}

export interface Program {
  /** The function that takes a batch. Its name changes with anything in the program. */
  entry: string;
  statements: string[];
}

/**
 * Functions are named after their text, so two servers with different commands can share one
 * database and each still runs its own.
 */
export function compile({ commands, locks, routines }: Definitions): Program {
  const functions = commands.map((command) => {
    const definition = compileCommand(command);
    const key = commandKey(command);
    return { key, definition, name: `fn."${key.slice(0, 48)}#${digest(definition)}"` };
  });
  const context = Object.keys(commandColumns).map((name) => `command_${name}`);
  const calls = functions.map(
    ({ key, name }) =>
      `when ${literal(key)} then outcome := ${name}(${context.join(", ")}, sent, trace_level);`,
  );
  const shared = [
    ...[ids, planFor, refusal, constraintRefusal, logOutcome, recordCommand, openItems],
    ...routines,
  ].map(({ text }) => text);
  const fill = (version: string): string[] => {
    const parts: Record<string, string> = {
      entry: `fn.execute_${version}`,
      run: `fn.run_${version}`,
      attempt: `fn.attempt_${version}`,
      take_locks: takeLocks(locks),
      call_command: calls.join("\n"),
    };
    return [runCommand, executeBatch].map(({ text }) =>
      replacePlaceholders(text, (part) => parts[part] ?? part),
    );
  };
  const version = digest([...shared, ...fill("")].join());

  return {
    entry: `fn.execute_${version}`,
    statements: [
      ...shared,
      ...functions.map(({ name, definition }) => `create or replace function ${name}${definition}`),
      ...fill(version),
    ],
  };
}

function takeLocks(locks: readonly Lock[]): string {
  return locks
    .toSorted((a, b) => a.rank - b.rank)
    .map(({ statement }) => {
      const sql = replacePlaceholders(statement.text.trim().replace(/;$/, ""), () => "lock_keys");
      return `lock_keys := batch -> 'locks' ->> ${literal(statement.name)};
if lock_keys is not null then perform count(*) from (\n${sql}\n) locked; end if;`;
    })
    .join("\n");
}

function digest(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}
