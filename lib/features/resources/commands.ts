import { z } from "zod";
import { defineCommand, type Command } from "@/lib/engine/define";
import { constant, execute, fetch, fetchOne, refuseIfAny, type Steps } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { limits } from "@/lib/kernel/limits";
import { lockingEquipment } from "../equipment/steps";
import { auditChange } from "../master-data/steps";
import { itemsSchema, resourceNameSchema, resourceStatuses, secondsSchema } from "./schemas";
import describeReservations from "./sql/describe-reservations.sql";
import findItemsSql from "./sql/find-items.sql";
import readItems from "./sql/read-items.sql";
import readReservations from "./sql/read-reservations.sql";
import readStatus from "./sql/read-status.sql";
import saveStatesSql from "./sql/save-states.sql";
import unknownItems from "./sql/unknown-items.sql";
import { checkAccess } from "./steps";

const parameters = {
  wanted: rows({ name: "text" }),
  reservation: "text",
  condition: "text",
  seconds: "integer",
} as const;

const findItems: Steps = [
  fetch("items", findItemsSql, { name: "text", id: "text" }),
  refuseIfAny(unknownItems, "equipment.unknown"),
];

const saveStates: Steps = [
  execute(saveStatesSql, { with: { default_seconds: constant(limits.reservationDefaultSeconds) } }),
  fetchOne("result", readItems, { resources: "jsonb", count: "integer" }),
];

const output = { transactionId: "command.id", resources: "result.resources" };

export const setStatus = defineCommand({
  type: "equipment.set-status",
  right: "equipment.control",
  input: z.strictObject({
    equipment: resourceNameSchema,
    status: z.enum(resourceStatuses),
    version: z.int().min(0),
  }),
  parameters: { ...parameters, equipment: "text", intent: "text", version: "bigint" },
  bind: ({ equipment, status, version }) => ({
    equipment,
    wanted: [{ name: equipment }],
    version,
    intent: status === "reserved" ? "set-reserved" : "set",
    condition: status === "reserved" ? "available" : status,
    reservation: status === "reserved" ? "take" : status === "available" ? "drop" : "keep",
  }),
  locks: ({ equipment }) => [lockingEquipment([equipment])],
  steps: [
    findItems,
    checkAccess("items.id", "intent", "version"),
    fetchOne("current", readStatus, { record: "jsonb" }),
    saveStates,
    auditChange(readStatus, "equipment-status", "equipment"),
  ],
  changes: "change.entries",
  output: { ...output, equipment: "equipment" },
});

const reservationColumns = { id: "text", record: "jsonb" } as const;

/** Every item is locked and checked before any is written, so it is all or none. */
function reservationCommand(
  intent: "reserve" | "renew" | "release",
  input: z.ZodType<{ equipment: string[]; seconds?: number }>,
): Command {
  return defineCommand({
    type: `equipment.${intent}`,
    right: "equipment.control",
    input,
    parameters,
    bind: ({ equipment, seconds }) => ({
      wanted: equipment.map((name) => ({ name })),
      reservation: intent === "release" ? "drop" : "take",
      seconds,
    }),
    locks: ({ equipment }) => [lockingEquipment(equipment)],
    steps: [
      findItems,
      checkAccess("items.id", constant(intent)),
      fetch("earlier", readReservations, reservationColumns),
      saveStates,
      fetch("later", readReservations, reservationColumns),
      fetchOne("change", describeReservations, { entries: "jsonb" }),
    ],
    changes: "change.entries",
    output: { ...output, count: "result.count" },
  });
}

const timedInput = z.strictObject({ equipment: itemsSchema, seconds: secondsSchema.optional() });

export const reserve = reservationCommand("reserve", timedInput);
export const renew = reservationCommand("renew", timedInput);
export const release = reservationCommand("release", z.strictObject({ equipment: itemsSchema }));
