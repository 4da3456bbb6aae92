import { minuteMs } from "@/lib/kernel/dates";

/** One exercise, so that the list of recalls has something to open. */
export function sampleRecalls(now: Date): { type: string; input: unknown }[] {
  const startedAt = new Date(now.getTime() - 4 * minuteMs).toISOString();
  return [
    { type: "recall.mock", input: { lots: ["STR-101"], reason: "Sample exercise", startedAt } },
  ];
}
