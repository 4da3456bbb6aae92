import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import type { Database } from "@/lib/db/database";
import { isContention } from "@/lib/db/faults";
import type { Actor } from "@/lib/kernel/actor";
import { errorCode, errorText, Problem, refusal } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { admit, withCarried, type Admitted, type Submission } from "./admit";
import {
  allCarried,
  batchDocument,
  intoTransactions,
  readReply,
  type BatchOptions,
  type BatchReply,
  type Outcome,
} from "./batch";
import { compile, type Definitions } from "./compiler/compile";
import { commandKey, type Command } from "./define";
import { install } from "./install";
import logFailure from "./sql/log-failure.sql";

export interface SubmitOptions extends BatchOptions {
  actor: Actor;
  /** Set by Lotline's own code, to send the commands that routes do not accept. */
  internal?: boolean;
}

export interface Engine {
  /** By `type@version`. */
  commands: ReadonlyMap<string, Command>;
  /** Answers each command in order. It throws only if the database could not say. */
  submit(submissions: readonly Submission[], options: SubmitOptions): Promise<Outcome[]>;
}

const attempts = 8;
/** PostgreSQL's classes for cardinality, data, constraints and `raise`: the same input fails again. */
const repeatableFault = /^(21|22|23|P0)/;
const functionMissing = ["42883", "3F000"];

export async function startEngine(
  database: Database,
  definitions: Definitions,
  { replaceFunctions = false } = {},
): Promise<Engine> {
  const commands = indexed(definitions.commands);
  const program = compile(definitions);
  await install(database, program, replaceFunctions);

  async function transact(group: Admitted[], options: BatchOptions): Promise<Outcome[]> {
    const document = batchDocument(group, options);
    for (let attempt = 1; ; attempt++) {
      try {
        const [row] = await database.raw<{ reply: BatchReply }>(
          `select ${program.entry}($1) as reply`,
          [document],
        );
        return readReply(group, (row as { reply: BatchReply }).reply);
      } catch (error) {
        if (isContention(error) && attempt < attempts) await sleep(Math.random() * 10 * attempt);
        else if (functionMissing.includes(errorCode(error) ?? "") && attempt === 1) {
          await install(database, program, false);
        } else {
          await logUndeclared(database, group, error);
          const rest = withoutFault(group, options, error);
          if (!rest) throw error;
          return transact(rest, options);
        }
      }
    }
  }

  return {
    commands,
    async submit(submissions, options) {
      const isOneTransaction = options.atomic || options.dryRun;
      if (isOneTransaction && submissions.length > limits.commandsPerAtomicBatch) {
        throw new Problem("batch.too-long", { limit: limits.commandsPerAtomicBatch });
      }
      const admitted: Admitted[] = [];
      for (const each of submissions) admitted.push(await admit(each, commands, options));

      const outcomes: Outcome[] = [];
      for (const group of isOneTransaction ? [admitted] : intoTransactions(admitted)) {
        const loaded = await Promise.all(
          group.map((each) => withCarried(each, commands, database)),
        );
        if (loaded.length > 0) outcomes.push(...(await transact(loaded, options)));
      }
      return outcomes;
    },
  };
}

function indexed(commands: readonly Command[]): Map<string, Command> {
  const byKey = new Map<string, Command>();
  for (const command of commands) {
    const key = commandKey(command);
    if (byKey.has(key)) throw new Error(`The command ${key} is defined twice`);
    byKey.set(key, command);
  }
  return byKey;
}

function hintOf(error: unknown): string {
  return error instanceof pg.DatabaseError ? (error.hint ?? "") : "";
}

/**
 * A tablet's command that breaks a statement would fail at every resending, and hold up all behind
 * it. This gives the group with that command refused, so that it goes to review.
 */
function withoutFault(
  group: Admitted[],
  { keepRefused }: BatchOptions,
  error: unknown,
): Admitted[] | undefined {
  if (!repeatableFault.test(errorCode(error) ?? "")) return undefined;
  const culprit = group.find((each) =>
    [each, ...allCarried(each)].some(({ id }) => hintOf(error).startsWith(id)),
  );
  if (!culprit || culprit.refusal || !(keepRefused || culprit.resumes)) return undefined;
  return group.map((each) =>
    each === culprit ? { ...each, refusal: refusal("command.failed") } : each,
  );
}

/** The transaction is gone, so this entry needs one of its own. If that fails too, so be it. */
async function logUndeclared(database: Database, group: Admitted[], error: unknown): Promise<void> {
  const hint = hintOf(error);
  const culprit = group.find(({ id }) => hint.startsWith(id));
  for (const { id, type, version, actor, input } of culprit ? [culprit] : group) {
    const values = {
      id,
      type,
      version,
      actor_name: actor.name,
      input: JSON.stringify(input),
      step: culprit ? hint.slice(id.length + 1) : null,
      result: JSON.stringify({ status: "failed", error: errorText(error) }),
    };
    const isLogged = await database.rows(logFailure, values).then(
      () => true,
      () => false,
    );
    if (!isLogged) return;
  }
}
