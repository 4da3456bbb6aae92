import { fold } from "@/lib/kernel/names";
import type { PredictorExtension } from "@/lib/sync/predictor-extension";
import { definePredictor, put, Refused } from "@/lib/sync/replica";
import type { Effect, PredictionContext, View } from "@/lib/sync/replica";
import { runTable, type RunRow } from "../runs/replica";
import { entryProblems, judge } from "./judge";
import { entriesOf, itemsOf, openItems } from "./progress";
import { assignmentTable, copyKey, copyTable, instructionsOfRun } from "./replica";
import { instructionKey, instructionTable } from "./replica";
import { abortInput, confirmInput, correctInput } from "./schemas";
import type { ConfirmInput, CorrectInput, Instruction, RunCopy } from "./schemas";

function blankCopy(run: string, { code, version }: Instruction, position: number): RunCopy {
  return { run, code, version, position, limits: [], entries: [], aborted: null };
}

async function requireOpenCopy(
  view: View,
  input: Pick<ConfirmInput, "run" | "instruction" | "version">,
): Promise<{ copy: RunCopy; instruction: Instruction }> {
  const run = await view.get(runTable, input.run);
  if (!run) throw new Refused("run.unknown");
  if (run.status !== "open") {
    throw new Refused("run.not-open", { status: run.status, who: run.endedBy });
  }

  const copies = await view.find(copyTable, "run", run.id);
  const held = copies.find(({ code }) => fold(code) === fold(input.instruction));
  const isTouched = held && (held.aborted || held.entries.length + held.limits.length > 0);
  const version = (isTouched ? undefined : input.version) ?? held?.version ?? 0;
  const key = instructionKey(held?.code ?? input.instruction, version);
  const instruction = await view.get(instructionTable, key);
  if (!instruction) throw new Refused("instruction.not-in-run", { name: input.instruction });

  const { name } = instruction;
  if ((input.version ?? version) !== version) {
    throw new Refused("instruction.other-version", { name, version });
  }
  if (held?.aborted) throw new Refused("instruction.aborted", { name });
  const copy = held ?? blankCopy(run.id, instruction, copies.length + 1);
  return { copy: { ...copy, version }, instruction };
}

async function predictEntry(
  input: ConfirmInput & Partial<CorrectInput>,
  view: View,
  { time, authorName: by }: PredictionContext,
): Promise<Effect> {
  const { copy, instruction } = await requireOpenCopy(view, input);
  const { item, comment = null, reason = null } = input;
  const about = { name: instruction.name, item };
  const form = itemsOf(instruction)[item - 1];
  if (!form) throw new Refused("instruction.no-item", about);

  const last = entriesOf(copy, item).at(-1);
  if (last && !reason) throw new Refused("entry.confirmed", { item, who: last.by });
  if (!last && reason) throw new Refused("entry.not-confirmed", { item });
  if (last && (input.replaces ?? last.revision) !== last.revision) {
    throw new Refused("entry.changed", { item, who: last.by });
  }

  const { values, breaches, problems } = judge(form, copy.limits, input);
  for (const code of entryProblems) {
    const found = problems.filter((problem) => problem.code === code);
    if (found.length > 0) throw new Refused(code, ...found);
  }
  const revision = (last?.revision ?? 0) + 1;
  const entry = { item, revision, values, breaches, comment, reason, by, time };
  const entries = [...copy.entries, entry];
  return { changes: [put(copyTable, { ...copy, entries })], summary: about };
}

export const predictConfirm = definePredictor({
  type: "instruction.confirm",
  right: "runs.perform",
  input: confirmInput,
  predict: predictEntry,
});

export const predictCorrect = definePredictor({
  type: "instruction.correct",
  right: "runs.perform",
  input: correctInput,
  predict: predictEntry,
});

export const predictAbort = definePredictor({
  type: "instruction.abort",
  right: "runs.perform",
  input: abortInput,
  async predict(input, view, { time, authorName: by }) {
    const { copy, instruction } = await requireOpenCopy(view, input);
    return {
      changes: [put(copyTable, { ...copy, aborted: { reason: input.reason, by, time } })],
      summary: { name: instruction.name },
    };
  },
});

export const copyAtBegin: PredictorExtension<{ run: string }> = {
  types: ["run.begin"],
  async predict({ run }, view, _context, { changes }) {
    const begun = changes.find(({ table, key }) => table === runTable.name && key === run);
    const assigned = await view.get(assignmentTable, (begun?.value as RunRow).operation);
    const copies = [];
    for (const [index, code] of assigned?.instructions.entries() ?? []) {
      const [current] = await view.find(instructionTable, "current", fold(code));
      if (current) copies.push(put(copyTable, blankCopy(run, current, index + 1)));
    }
    return copies;
  },
};

export const refuseOpenItems: PredictorExtension<{ run: string }> = {
  types: ["run.end"],
  async predict({ run }, view) {
    const unfinished = (await instructionsOfRun(view, run)).flatMap((record) => {
      const open = openItems(record);
      return open[0] ? [{ name: record.name, count: open.length, first: open[0].number }] : [];
    });
    if (unfinished.length > 0) throw new Refused("instruction.items-open", ...unfinished);
    return [];
  },
};

export const dropCopies: PredictorExtension<{ run: string }> = {
  types: ["run.end", "run.cancel"],
  async predict({ run }, view) {
    const copies = await view.find(copyTable, "run", run);
    return copies.map(({ code }) => ({
      table: copyTable.name,
      key: copyKey(run, code),
      value: null,
    }));
  },
};
