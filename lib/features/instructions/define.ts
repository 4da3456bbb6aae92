import { z } from "zod";
import { defineCommand } from "@/lib/engine/define";
import { execute, refuseIfAny } from "@/lib/engine/steps";
import { rows } from "@/lib/engine/values";
import { fileFields, fileParameters, storeFile } from "../attachments/files";
import { auditChange, editing, guardVersion } from "../master-data/steps";
import { assignInput, instructionInput } from "./definition";
import { itemsOf } from "./progress";
import assignProblems from "./sql/assign-problems.sql";
import insertInstruction from "./sql/insert-instruction.sql";
import insertPicture from "./sql/insert-picture.sql";
import readAssignment from "./sql/read-assignment.sql";
import readInstruction from "./sql/read-instruction.sql";
import saveAssignment from "./sql/save-assignment.sql";
import supersedeInstruction from "./sql/supersede-instruction.sql";
import unknownPictures from "./sql/unknown-pictures.sql";
import unknownScenarios from "./sql/unknown-scenarios.sql";

export const defineInstruction = defineCommand({
  type: "instruction.define",
  right: "plant.define",
  input: instructionInput,
  parameters: {
    code: "text",
    name: "text",
    version: "integer",
    sections: "jsonb",
    pictures: rows({ sha256: "text" }),
  },
  bind: (input) => ({
    ...input,
    pictures: itemsOf(input).flatMap(({ picture }) => (picture ? [{ sha256: picture }] : [])),
  }),
  locks: () => editing("instruction"),
  steps: [
    guardVersion(readInstruction, "code"),
    refuseIfAny(unknownPictures, "picture.unknown"),
    refuseIfAny(unknownScenarios, "scenario.unknown"),
    execute(supersedeInstruction),
    execute(insertInstruction),
    auditChange(readInstruction, "instruction", "code"),
  ],
  changes: "change.entries",
  output: { code: "code", version: "saved.version" },
});

export const assignInstructions = defineCommand({
  type: "instruction.assign",
  right: "plant.define",
  input: assignInput,
  parameters: { operation: "text", version: "integer", wanted: rows({ code: "text" }) },
  bind: (input) => ({ ...input, wanted: input.instructions.map((code) => ({ code })) }),
  locks: () => editing("instruction"),
  steps: [
    guardVersion(readAssignment, "operation"),
    refuseIfAny(assignProblems, ["operation.unknown", "instruction.unknown"]),
    execute(saveAssignment),
    auditChange(readAssignment, "operation-instructions", "operation"),
  ],
  changes: "change.entries",
  output: { operation: "operation", version: "saved.version" },
});

/** Sent by the upload route, which has read the picture's type from its content. */
export const addPicture = defineCommand({
  type: "instruction.add-picture",
  right: "plant.define",
  internal: true,
  input: z.strictObject({ type: z.string(), ...fileFields }),
  parameters: { type: "text", ...fileParameters },
  secrets: ["content"],
  bind: (input) => input,
  steps: [storeFile, execute(insertPicture)],
  output: { picture: "sha256" },
});
