import { defineExtension } from "@/lib/engine/extension";
import { configured, constant, execute, refuseIfAny } from "@/lib/engine/steps";
import { originSchema, revisedKinds } from "./schemas";
import saveOrigin from "./sql/save-origin.sql";
import unknownOrigin from "./sql/unknown-origin.sql";

/** A copy is saved as any edit is, so it meets every check that holds today. */
export const namingOrigins = revisedKinds.map((kind) =>
  defineExtension({
    types: [`${kind}.define`],
    input: { copiedFrom: originSchema.optional() },
    parameters: { origin_code: "text", origin_version: "integer" },
    bind: ({ copiedFrom }) => ({
      origin_code: copiedFrom?.code,
      origin_version: copiedFrom?.version,
    }),
    steps: configured({ onlyIf: "origin_code", with: { revised: constant(kind) } }, [
      refuseIfAny(unknownOrigin, "revision.unknown"),
      execute(saveOrigin),
    ]),
  }),
);
