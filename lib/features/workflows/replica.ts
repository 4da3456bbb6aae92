import { defineTable, type View } from "@/lib/sync/replica";
import { lotTable } from "../lots/replica";
import type { WorkflowStep, WorkflowTimer } from "./schemas";

export interface Workflow {
  code: string;
  version: number;
  name: string;
  steps: WorkflowStep[];
  timers: WorkflowTimer[];
  isCurrent: boolean;
}

export interface RunningTimer extends Pick<WorkflowTimer, "name" | "stop" | "whenLate"> {
  earliest: string | null;
  latest: string | null;
}

/** A lot that waits at a step. All that is inside it follows. */
export interface Progress {
  lotId: string;
  name: string;
  workflow: string;
  version: number;
  step: string;
  /** The code of the operation that it waits for. */
  operation: string;
  timers: RunningTimer[];
  order: string | null;
}

export function workflowKey(code: string, version: number): string {
  return `${code}@${version}`;
}

export const workflowTable = defineTable<Workflow>({
  name: "workflows",
  key: ({ code, version }) => workflowKey(code, version),
});

export const progressTable = defineTable<Progress, "operation">({
  name: "progress",
  key: ({ lotId }) => lotId,
  indexes: { operation: ({ operation }) => operation },
});

/** The lot's id, then those of the containers above it. */
export async function ancestry(view: View, lotId: string): Promise<string[]> {
  const parentId = (await view.get(lotTable, lotId))?.parentId;
  return parentId ? [lotId, ...(await ancestry(view, parentId))] : [lotId];
}

/** The lots inside a container, as far as the tablet holds them. */
export async function contents(view: View, lotId: string): Promise<string[]> {
  const ids: string[] = [];
  for (const child of await view.find(lotTable, "parent", lotId)) {
    ids.push(child.id, ...(child.isContainer ? await contents(view, child.id) : []));
  }
  return ids;
}

/** What working on these lots would move: the progress of each, its containers and its contents. */
export async function progressAround(view: View, lotIds: readonly string[]): Promise<Progress[]> {
  const found = new Map<string, Progress>();
  for (const lotId of lotIds) {
    for (const id of [...(await ancestry(view, lotId)), ...(await contents(view, lotId))]) {
      const progress = await view.get(progressTable, id);
      if (progress) found.set(id, progress);
    }
  }
  return [...found.values()];
}
