import type { Plant } from "@/lib/engine/plant";
import { apply } from "@/lib/engine/results";
import { constant, execute, type Step, type StepOptions } from "@/lib/engine/steps";
import type { MessageValues } from "@/lib/kernel/errors";
import raiseAlertSql from "./sql/raise-alert.sql";
import settleAlertsSql from "./sql/settle-alerts.sql";
import { systemActor } from "./system-actor";
import type { Topic } from "./topics";

/** The message `alertKinds.<kind>` words it, from `{subject}` and the facts. */
interface Raised<Facts> {
  kind: string;
  topic: Topic;
  subject: string;
  facts?: Facts;
}

/** A step that raises an alert. `subject` and `facts` name values of the command. */
export function raiseAlert(
  { kind, topic, subject, facts }: Raised<string>,
  options: StepOptions = {},
): Step {
  return execute(raiseAlertSql, {
    ...options,
    with: { kind: constant(kind), topic: constant(topic), subject, facts: facts ?? constant("{}") },
  });
}

/** A step that acknowledges the open alerts of a kind, with the command's `reason` as their note. */
export function settleAlerts(kind: string): Step {
  return execute(settleAlertsSql, { with: { kind: constant(kind) } });
}

/** Raises an alert from outside any command. */
export async function sendAlert(plant: Plant, input: Raised<MessageValues>): Promise<void> {
  await apply(plant.engine, { type: "alert.raise", input }, { actor: systemActor, internal: true });
}
