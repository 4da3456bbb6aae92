import { z } from "zod";
import { defineCommand, type Command } from "@/lib/engine/define";
import { execute, fetchOne, refuseIfAny } from "@/lib/engine/steps";
import { idSchema } from "@/lib/kernel/names";
import type { JobState } from "./schemas";
import jobProblems from "./sql/job-problems.sql";
import lockJob from "./sql/lock-job.sql";
import setJobState from "./sql/set-job-state.sql";

function changingState(type: string, from: JobState[], to: JobState, refusal: string): Command {
  return defineCommand({
    type,
    right: "labels.print",
    input: z.strictObject({ job: idSchema }),
    parameters: { job: "uuid", from_states: "text", state: "text", refusal: "text" },
    bind: ({ job }) => ({ job, from_states: from.join(" "), state: to, refusal }),
    steps: [
      fetchOne("found", lockJob, { state: "text" }),
      refuseIfAny(jobProblems, ["label.job-unknown", refusal]),
      execute(setJobState),
    ],
    output: { job: "job" },
  });
}

/** Carries on after the last label that the printer took. */
export const retryJob = changingState("label.retry", ["failed"], "waiting", "label.not-failed");

export const cancelJob = changingState(
  "label.cancel",
  ["waiting", "sending", "failed"],
  "cancelled",
  "label.finished",
);
