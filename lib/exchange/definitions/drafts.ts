import { randomUUID } from "node:crypto";
import { fingerprintOf } from "@/lib/engine/admit";
import { nameSchema } from "@/lib/kernel/names";
import type { ImportJob } from "../format";
import type { PlannedCommand } from "./plan";
import { sections } from "./sections";
import findGuarded from "./sql/find-guarded.sql";
import guardedTypes from "./sql/guarded-types.sql";

/** A definition that the plant wants signed. No file brings signatures, so it has to wait for them. */
export interface Draft {
  scenario: string;
  /** An earlier import asked already. Asking again would throw away the signatures so far. */
  isWaiting: boolean;
}

export async function draftsAmong(
  { plant: { database, engine }, actor }: ImportJob,
  commands: readonly PlannedCommand[],
): Promise<Map<PlannedCommand, Draft>> {
  const guarded = await database.rows<{ type: string }>(guardedTypes, {
    types: sections.map(({ command }) => command),
  });
  const schemas = new Map(
    guarded.map(({ type }) => [type, engine.commands.get(`${type}@1`)?.input]),
  );
  const sent = commands.flatMap(({ type, input }, index) => {
    if (!schemas.get(type)?.safeParse(input).success) return [];
    const code = nameSchema.safeParse(input.code).data ?? "";
    return { index, type, code, fingerprint: fingerprintOf({ type, version: 1, input }) };
  });
  const found = await database.rows<Draft & { index: number }>(findGuarded, {
    commands: JSON.stringify(sent),
    actor_id: actor.id,
  });
  return new Map(found.map(({ index, ...draft }) => [commands[index] as PlannedCommand, draft]));
}

export function asRequest(command: PlannedCommand, { scenario }: Draft): PlannedCommand {
  const action = { id: randomUUID(), type: command.type, input: command.input };
  return { ...command, type: "signature.request", input: { action, scenarios: [scenario] } };
}
