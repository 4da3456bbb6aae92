import { createHash } from "node:crypto";
import canonicalize from "canonicalize";
import { z } from "zod";
import type { Queries } from "@/lib/db/database";
import { may, type Actor } from "@/lib/kernel/actor";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { invalidInput, parseOptions } from "@/lib/kernel/input-issues";
import { storable } from "@/lib/kernel/names";
import { carriedParameters, commandKey, type Command, type LockClaim } from "./define";
import type { Carried, Submission } from "./submission";
import { encodeValues } from "./values";

export type { Submission };

/** A command that is ready for the database: with its values, or with why it is refused. */
export interface Admitted extends Omit<Carried, "author"> {
  version: number;
  key: string;
  /** The input as sent, less its secrets. */
  input: unknown;
  fingerprint: string;
  actor: Actor;
  values?: Record<string, string>;
  /** Its refusal was set beforehand, for who sent it. */
  untrusted?: true;
  claims: LockClaim[];
  bulk: boolean;
  listCarried?(database: Queries): Promise<readonly Carried[]>;
  carried?: Admitted[];
}

/** Far more than a signature that carries a decision that carries signed work. It ends a loop. */
const carryingDepth = 8;

/** Checks the type, the sender's right and the input. None of it needs the database. */
export async function admit(
  submission: Carried,
  commands: ReadonlyMap<string, Command>,
  sender: { actor: Actor; internal?: boolean },
): Promise<Admitted> {
  const { id, version = 1, author: actor = sender.actor } = submission;
  const type = storable(submission.type);
  const key = commandKey({ type, version });
  const command = commands.get(key);
  const input = storedInput(
    submission.input,
    command ? hiddenFields(command, submission.input) : allSecrets(commands),
  );
  const fingerprint = fingerprintOf({ type, version, input });
  const known = {
    ...circumstances(submission),
    id: id.toLowerCase(),
    type,
    version,
    key,
    input,
    fingerprint,
    actor,
  };
  const refused = (why: Refusal): Admitted => ({ ...known, refusal: why, claims: [], bulk: false });

  if (submission.refusal) return { ...refused(submission.refusal), untrusted: true };
  if (!command || (command.internal && !sender.internal)) {
    return refused(refusal("command.unknown-type", { type, version }));
  }
  if (command.right !== null && !may(actor, command.right)) {
    return refused(refusal("forbidden", { right: command.right }));
  }
  const parsed = command.input.safeParse(submission.input, parseOptions);
  if (!parsed.success) return refused(invalidInput(parsed.error));

  const { carries } = command;
  return {
    ...known,
    values: encodeValues(command.parameters, await command.bind(parsed.data, actor)),
    claims: command.locks?.(parsed.data) ?? [],
    bulk: command.bulk?.(parsed.data) ?? false,
    listCarried: carries && ((database) => carries.list(parsed.data, { database, actor })),
  };
}

/** Equal for two sendings of one command. Steps read it as `:command.fingerprint`. */
export function fingerprintOf(sent: { type: string; version: number; input: unknown }): string {
  return createHash("sha256")
    .update(`${commandKey(sent)}${canonicalize(sent.input)}`)
    .digest("base64url");
}

/** Reads and admits what a command carries, and what those carry in turn. */
export async function withCarried(
  command: Admitted,
  commands: ReadonlyMap<string, Command>,
  database: Queries,
  depth = 0,
): Promise<Admitted> {
  if (!command.listCarried) return command;
  if (depth >= carryingDepth) return { ...command, refusal: refusal("command.nested-too-deep") };
  const carried: Admitted[] = [];
  for (const each of await command.listCarried(database)) {
    const admitted = await admit(each, commands, { actor: command.actor, internal: each.internal });
    carried.push(await withCarried(admitted, commands, database, depth + 1));
  }
  const values = { ...command.values, ...encodeValues(carriedParameters, { carried }) };
  return { ...command, values, carried };
}

/** SQL asks whether these fields are present, so an empty one is left out. */
function circumstances(submission: Carried): Partial<Admitted> {
  const { deviceTime, occurredAt, device, proof, flags, replaces, resumes, context } = submission;
  return {
    deviceTime,
    occurredAt,
    device,
    context,
    optional: submission.optional || undefined,
    gathered: submission.gathered || undefined,
    proof: proof == null ? undefined : storedInput(proof),
    flags: flags?.length ? flags : undefined,
    replaces: replaces?.toLowerCase(),
    resumes: resumes || undefined,
  };
}

/** In a command with secrets, a field that it does not know may be a mistyped one of them. */
function hiddenFields({ secrets = [], input: schema }: Command, input: unknown): readonly string[] {
  if (secrets.length === 0 || !(schema instanceof z.ZodObject && input instanceof Object))
    return secrets;
  return [...secrets, ...Object.keys(input).filter((field) => !Object.hasOwn(schema.shape, field))];
}

/** A mistyped command may still carry a password. */
function allSecrets(commands: ReadonlyMap<string, Command>): string[] {
  return [...commands.values()].flatMap(({ secrets = [] }) => secrets);
}

function storedInput(input: unknown, secrets: readonly string[] = []): unknown {
  const isRecord = input instanceof Object && !Array.isArray(input);
  const open = isRecord
    ? Object.fromEntries(Object.entries(input).filter(([field]) => !secrets.includes(field)))
    : (input ?? null);
  // These are the only escapes that JSON.stringify writes and PostgreSQL's jsonb rejects.
  const unstorable = /(?<!\\)((?:\\\\)*)\\u(?:0000|d[89a-f][0-9a-f]{2})/g;
  return JSON.parse(JSON.stringify(open).replace(unstorable, "$1\uFFFD"));
}
