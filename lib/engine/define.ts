import type { z } from "zod";
import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import type { Actor } from "@/lib/kernel/actor";
import { phases, withPhases, type PhasedStep, type Steps } from "./steps";
import type { Carried } from "./submission";
import { rows, type Parameters, type Values } from "./values";

/**
 * Rows that commands lock before a transaction's first command runs. Taking them all at once, in
 * one order, is what keeps two batches from deadlocking.
 */
export interface Lock {
  /** Locks the rows named by the text array `:keys`. */
  statement: Statement;
  /** Locks are taken from the lowest rank up. */
  rank: number;
}

export interface LockClaim {
  lock: Lock;
  keys: readonly string[];
}

/**
 * Other commands that run after this one's steps, each under its own id and author. If one is
 * refused, so is this one, for the same reason, and nothing is saved.
 */
export interface Carrying<Input> {
  /**
   * Reads what to carry just before the transaction, so that its locks are claimed with the rest.
   * That may be stale by then, so the steps check it: they read the ids as `:carried`.
   */
  list(input: Input, from: { database: Queries; actor: Actor }): Promise<readonly Carried[]>;
  /** Names a value that decides whether they run, as a step's `onlyIf` does. */
  onlyIf?: string;
  /**
   * Names a kept jsonb object. They, and all that they carry, read it as `:command.context`.
   * Refusals whose codes it lists in `waive` are recorded instead of stopping them.
   */
  context?: string;
}

export const carriedParameters = { carried: rows({ id: "uuid" }) };

export interface CommandSpec<Input, Declared extends Parameters> {
  type: string;
  /** A change to `input` that old senders would not fit is a new version, defined beside the old. */
  version?: number;
  /** The right that the sender needs, or null where the steps themselves decide who may. */
  right: string | null;
  input: z.ZodType<Input>;
  /** The values that the steps can read, besides `:command` and what earlier steps keep. */
  parameters: Declared;
  bind(input: NoInfer<Input>, actor: Actor): NoInfer<Values<Declared> | Promise<Values<Declared>>>;
  locks?(input: NoInfer<Input>): LockClaim[];
  /** True when it may write so much that it should have a transaction to itself. */
  bulk?(input: NoInfer<Input>): boolean;
  steps: Steps;
  carries?: Carrying<NoInfer<Input>>;
  /** Each field of the result, and the value that fills it. */
  output?: Record<string, string>;
  /** Names a kept jsonb value, `[{record, key, old, new}]`, for the audit entry. */
  changes?: string;
  /** The refusal for each constraint that settles a race which the checks cannot see. */
  constraints?: Record<string, string>;
  /** Input fields and parameters that are never stored or logged. */
  secrets?: readonly string[];
  /** Sent only by Lotline's own code, never accepted from a route or a file. */
  internal?: boolean;
}

export interface Command extends Omit<CommandSpec<unknown, Parameters>, "steps" | "bind"> {
  version: number;
  steps: PhasedStep[];
  bind(input: unknown, actor: Actor): Record<string, unknown> | Promise<Record<string, unknown>>;
}

export function defineCommand<Input, const Declared extends Parameters>(
  spec: CommandSpec<Input, Declared>,
): Command {
  if (!/^[a-z][a-z0-9-]*(\.[a-z][a-z0-9-]*)+$/.test(spec.type)) {
    throw new Error(`"${spec.type}" is not a command type such as "lot.split"`);
  }
  return {
    ...spec,
    version: spec.version ?? 1,
    parameters: { ...spec.parameters, ...(spec.carries && carriedParameters) },
    steps: inPhaseOrder(withPhases(spec.steps)),
  };
}

export function inPhaseOrder(steps: PhasedStep[]): PhasedStep[] {
  return steps.toSorted((a, b) => phases.indexOf(a.phase) - phases.indexOf(b.phase));
}

export function commandKey({ type, version }: { type: string; version: number }): string {
  return `${type}@${version}`;
}
