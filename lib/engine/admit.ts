import { createHash } from "node:crypto";
import canonicalize from "canonicalize";
import { z } from "zod";
import { may, type Actor } from "@/lib/kernel/actor";
import { refusal, type Refusal } from "@/lib/kernel/errors";
import { invalidInput, parseOptions } from "@/lib/kernel/input-issues";
import { storable } from "@/lib/kernel/names";
import type { CommandDocument } from "@/lib/kernel/outcome";
import { commandKey, type Command, type LockClaim } from "./define";
import { encodeValues } from "./values";

export interface Submission extends CommandDocument {
  /** What the device's clock showed when the work was entered. */
  deviceTime?: string;
  /** Who entered it, where that is not the sender of the batch. */
  author?: Actor;
}

/** A command that is ready for the database: with its values, or with why it is refused. */
export interface Admitted {
  id: string;
  type: string;
  version: number;
  key: string;
  /** The input as sent, less its secrets. */
  input: unknown;
  fingerprint: string;
  actor: Actor;
  deviceTime: string | undefined;
  values?: Record<string, string>;
  refusal?: Refusal;
  claims: LockClaim[];
  bulk: boolean;
}

/** Checks the type, the sender's right and the input. None of it needs the database. */
export async function admit(
  submission: Submission,
  commands: ReadonlyMap<string, Command>,
  sender: { actor: Actor; internal?: boolean },
): Promise<Admitted> {
  const { id, version = 1, deviceTime, author: actor = sender.actor } = submission;
  const type = storable(submission.type);
  const key = commandKey({ type, version });
  const command = commands.get(key);
  const input = storedInput(
    submission.input,
    command ? hiddenFields(command, submission.input) : allSecrets(commands),
  );
  const fingerprint = createHash("sha256")
    .update(`${key}${canonicalize(input)}`)
    .digest("base64url");
  const known = { id: id.toLowerCase(), type, version, key, input, fingerprint, actor, deviceTime };
  const refused = (why: Refusal): Admitted => ({ ...known, refusal: why, claims: [], bulk: false });

  if (!command || (command.internal && !sender.internal)) {
    return refused(refusal("command.unknown-type", { type, version }));
  }
  if (command.right !== null && !may(actor, command.right)) {
    return refused(refusal("forbidden", { right: command.right }));
  }
  const parsed = command.input.safeParse(submission.input, parseOptions);
  if (!parsed.success) return refused(invalidInput(parsed.error));

  return {
    ...known,
    values: encodeValues(command.parameters, await command.bind(parsed.data, actor)),
    claims: command.locks?.(parsed.data) ?? [],
    bulk: command.bulk?.(parsed.data) ?? false,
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
