import { refusal, type Refusal } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import type { CommandResult } from "@/lib/kernel/outcome";
import type { Admitted } from "./admit";
import type { Device } from "./submission";
import { encodeValues, rows } from "./values";

export interface BatchOptions {
  /** All commands apply, or none. */
  atomic?: boolean;
  /** Answers as usual, then undoes everything, ids included. */
  dryRun?: boolean;
  /** A refused command goes to review instead of ending there. */
  keepRefused?: boolean;
  /** The tablet that sent the batch. */
  device?: Device;
}

/** What became of one command, before it is put into words. */
export interface Outcome {
  id: string;
  type: string;
  status: CommandResult["status"];
  output: Record<string, unknown> | null;
  refusal: Refusal | null;
  /** Each step's text, rows and time, while tracing is on. */
  trace?: unknown;
}

interface Answer extends Pick<Outcome, "status"> {
  output?: Outcome["output"];
  refusal?: Refusal | null;
  fingerprint?: string;
  actor_id?: string;
  large?: boolean;
  trace?: unknown;
}

/** What the batch function returns. */
export interface BatchReply {
  outcomes: Answer[];
  refusedAt: number | null;
  earlier: Record<string, Answer> | null;
}

/**
 * Splits commands into transactions, keeping their order. A bulk command runs alone, and so does
 * one that carries others: what it carries may depend on all that came before it.
 */
export function intoTransactions(commands: readonly Admitted[]): Admitted[][] {
  const runsAlone = (command?: Admitted): boolean => Boolean(command?.bulk || command?.listCarried);
  const groups: Admitted[][] = [];
  for (const command of commands) {
    const last = groups.at(-1);
    const fits =
      last &&
      last.length < limits.commandsPerTransaction &&
      !runsAlone(command) &&
      !runsAlone(last[0]);
    if (fits) last.push(command);
    else groups.push([command]);
  }
  return groups;
}

/** The one JSON document that a transaction sends to the database. */
export function batchDocument(commands: readonly Admitted[], options: BatchOptions): string {
  const { atomic = false, dryRun = false, keepRefused = false, device } = options;
  const carried = commands.flatMap(allCarried);
  const everything = [...commands, ...carried];
  const lockKeys = keysByLock(everything);
  const ids = commands.map(({ id }) => id);
  return JSON.stringify({
    atomic,
    dryRun,
    keepRefused,
    ids: textArray(ids),
    relatedIds: textArray([
      // Nobody else knows a new id, and thousands of locks would fill PostgreSQL's table of them.
      ...carried.filter(({ gathered }) => !gathered).map(({ id }) => id),
      ...everything.flatMap(({ replaces }) => replaces ?? []),
    ]),
    locks: Object.fromEntries([...lockKeys].map(([name, keys]) => [name, textArray([...keys])])),
    manyLocks: [...lockKeys.values()].some((keys) => keys.size > limits.smallSetRows),
    commands: commands.map((command, index) => ({
      ...commandDocument({ ...command, device: command.device ?? device }),
      sentAgainLater: ids.includes(command.id, index + 1),
    })),
  });
}

function commandDocument({ actor, claims, bulk, device, ...command }: Admitted): object {
  return {
    ...command,
    actorId: actor.id,
    actorName: actor.name,
    deviceId: device?.id,
    clockOffsetMs: device?.clockOffsetMs,
    occurredAt: command.occurredAt ?? occurredAt(command.deviceTime, device?.clockOffsetMs ?? 0),
    flags: command.flags && textArray(command.flags),
    carried: command.carried?.map(commandDocument),
  };
}

export function allCarried({ carried = [] }: Admitted): Admitted[] {
  return carried.flatMap((each) => [each, ...allCarried(each)]);
}

export function readReply(commands: readonly Admitted[], reply: BatchReply): Outcome[] {
  return commands.map((command, index) => {
    const isUndone = reply.refusedAt !== null && index + 1 !== reply.refusedAt;
    const answer = isUndone ? earlierAnswer(command, reply) : reply.outcomes[index];
    const { id, type } = command;
    if (!answer) {
      return { id, type, status: "refused", output: null, refusal: refusal("batch.aborted") };
    }
    const { status, output = null, trace } = answer;
    return { id, type, status, output, refusal: answer.refusal ?? null, trace };
  });
}

/** A failed atomic batch cannot take back what an earlier request was told. */
function earlierAnswer(command: Admitted, { earlier }: BatchReply): Answer | undefined {
  const answer = earlier?.[command.id];
  const isStored = answer !== undefined && "is_final" in answer;
  const isSame =
    answer?.fingerprint === command.fingerprint && answer.actor_id === command.actor.id;
  return isStored && isSame ? answer : undefined;
}

function keysByLock(commands: readonly Admitted[]): Map<string, Set<string>> {
  const byLock = new Map<string, Set<string>>();
  for (const { lock, keys } of commands.flatMap(({ claims }) => claims)) {
    if (keys.length === 0) continue;
    const all = byLock.get(lock.statement.name) ?? new Set();
    for (const key of keys) all.add(key);
    byLock.set(lock.statement.name, all);
  }
  return byLock;
}

function textArray(items: readonly string[]): string | undefined {
  const list = items.map((item) => ({ item }));
  return encodeValues({ list: rows({ item: "text" }) }, { list })["list.item"];
}

function occurredAt(deviceTime: string | undefined, clockOffsetMs: number): string | undefined {
  if (deviceTime === undefined) return undefined;
  // A clock that was changed between entry and push can put the sum anywhere.
  const corrected = Math.max(Date.parse(deviceTime) + clockOffsetMs, 0);
  return new Date(Math.min(corrected, Date.now())).toISOString();
}
