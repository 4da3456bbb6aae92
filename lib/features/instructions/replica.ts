import { fold } from "@/lib/kernel/names";
import { defineTable, type View, type Viewed } from "@/lib/sync/replica";
import type { Instruction, InstructionRecord, RunCopy } from "./schemas";

export const instructionKey = (code: string, version: number): string => `${code}@${version}`;
export const copyKey = (run: string, code: string): string => `${run}/${code}`;

export const instructionTable = defineTable<Instruction & { isCurrent: boolean }, "current">({
  name: "instructions",
  key: ({ code, version }) => instructionKey(code, version),
  indexes: { current: ({ code, isCurrent }) => (isCurrent ? fold(code) : null) },
});

export interface Assignment {
  operation: string;
  instructions: string[];
  version: number;
}

export const assignmentTable = defineTable<Assignment>({
  name: "operationInstructions",
  key: ({ operation }) => operation,
});

/** Those of open runs. */
export const copyTable = defineTable<RunCopy, "run">({
  name: "runInstructions",
  key: ({ run, code }) => copyKey(run, code),
  indexes: { run: ({ run }) => run },
});

export const pictureTable = defineTable<{ sha256: string; url: string }>({
  name: "instructionPictures",
  key: ({ sha256 }) => sha256,
});

export function currentInstructions(view: View): Promise<Instruction[]> {
  return view.find(instructionTable, "current", "", { prefix: true });
}

export async function instructionsOfRun(
  view: View,
  run: string,
): Promise<Viewed<InstructionRecord>[]> {
  const records = [];
  for (const copy of await view.find(copyTable, "run", run)) {
    const instruction = await view.get(instructionTable, instructionKey(copy.code, copy.version));
    if (instruction) records.push({ ...instruction, ...copy });
  }
  return records.sort((a, b) => a.position - b.position);
}
