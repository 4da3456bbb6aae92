import { z } from "zod";
import { limits } from "@/lib/kernel/limits";
import { fold, nameSchema, textSchema } from "@/lib/kernel/names";
import { lotListSchema, lotRefSchema } from "../lots/schemas";
import { versionSchema } from "../master-data/schemas";

export const statusColours = ["grey", "blue", "green", "amber", "red"] as const;
export const statusOutcomes = ["accepted", "rejected"] as const;
export const blockable = ["consumption", "shipping"] as const;
export type Blockable = (typeof blockable)[number];

const statusSchema = z.strictObject({
  name: nameSchema,
  colour: z.enum(statusColours).default("grey"),
  outcome: z.enum(statusOutcomes).nullable().default(null),
  blocks: z.array(z.enum(blockable)).max(blockable.length).default([]),
});
export type Status = z.output<typeof statusSchema>;

const transitionSchema = z.strictObject({ verb: nameSchema, from: nameSchema, to: nameSchema });
export type Transition = z.output<typeof transitionSchema>;

export const machineInput = z
  .strictObject({
    name: nameSchema,
    materials: z.array(nameSchema).max(limits.pageRows),
    initial: nameSchema,
    statuses: z.array(statusSchema).min(1, "must not be empty").max(limits.statusesPerMachine),
    transitions: z.array(transitionSchema).max(limits.statusesPerMachine ** 2),
    version: versionSchema,
  })
  .superRefine(({ initial, statuses, transitions }, context) => {
    const names = new Set(statuses.map(({ name }) => name));
    const complain = (field: string, message: string): void =>
      context.addIssue({ code: "custom", path: [field], message });
    const ways = new Set(transitions.map(({ verb, from }) => `${fold(verb)}\n${from}`));
    const stray = transitions.flatMap(({ from, to }) => [from, to]).find((end) => !names.has(end));

    if (new Set([...names].map(fold)).size < statuses.length)
      complain("statuses", "two have one name");
    if (!names.has(initial)) complain("initial", `${initial} is not one of the statuses`);
    if (stray) complain("transitions", `${stray} is not one of the statuses`);
    if (ways.size < transitions.length) complain("transitions", "two leave one status by one verb");
  });

export type Machine = Omit<z.output<typeof machineInput>, "version"> & { version: number };

const lots = lotListSchema(lotRefSchema);
export const transitionInput = z.strictObject({
  lots,
  verb: nameSchema,
  reason: textSchema.optional(),
});
export const forceInput = z.strictObject({ lots, status: nameSchema, reason: textSchema });

export interface StateChange {
  from: string;
  to: string;
  verb: string | null;
  forced: boolean;
  reason: string | null;
  who: string;
  time: string;
}

export interface LotStateRecord {
  /** Null for a lot whose material has no machine. */
  state: { machine: string; status: string } | null;
  history: StateChange[];
}
