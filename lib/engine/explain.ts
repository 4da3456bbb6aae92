import type { Command } from "./define";
import { phases, stepName, type Step } from "./steps";

/** A command's right, values, phases, steps and SQL, as text for a person to read. */
export function explain(command: Command): string {
  const parameters = Object.entries(command.parameters).map(([name, type]) =>
    typeof type === "string" ? `  :${name} ${type}` : `  :${name} rows of ${columns(type.rows)}`,
  );
  const steps = phases.flatMap((phase) => {
    const lines = command.steps.flatMap((step, index) =>
      step.phase === phase ? describeStep(step, index + 1) : [],
    );
    return lines.length > 0 ? [`Phase: ${phase}`, "", ...lines] : [];
  });
  const output = Object.entries(command.output ?? {}).map(([name, from]) => `  ${name} = :${from}`);

  return [
    `${command.type}, version ${command.version}`,
    `Right: ${command.right ?? "none of its own"}`,
    ...(command.internal ? ["Sent only by Lotline itself"] : []),
    "",
    ...(parameters.length > 0 ? ["Parameters", ...parameters, ""] : []),
    ...steps,
    ...(output.length > 0 ? ["Output", ...output] : []),
  ]
    .join("\n")
    .trimEnd();
}

function describeStep(step: Step, number: number): string[] {
  const own = Object.entries(step.with ?? {}).map(([name, value]) =>
    typeof value === "string"
      ? `with :${name} = :${value}`
      : `with :${name} = ${JSON.stringify(value.constant)}`,
  );
  const notes = [...(step.onlyIf ? [`only if :${step.onlyIf}`] : []), ...own, ...effects(step)];
  const sql = "statement" in step ? ["", ...step.statement.text.trim().split(/\r?\n/)] : [];
  return [
    `  ${number}. ${"statement" in step ? `${step.kind}: ` : ""}${stepName(step)}`,
    ...[...notes, ...sql].map((line) => `     ${line}`.trimEnd()),
    "",
  ];
}

function effects(step: Step): string[] {
  switch (step.kind) {
    case "make ids":
      return [`count: ${step.count ?? 1}`];
    case "make a sequence":
      return [`from ${step.start} to ${step.end}, in steps of ${step.step}`];
    case "refuse if any":
      return [`refuses with ${step.codes.join(", ")}`];
    case "fetch":
      return [`keeps :${step.keep}, ${step.single ? "a row" : "rows"} of ${columns(step.columns)}`];
    case "execute":
      return step.keepCount ? [`keeps the count of rows as :${step.keepCount}`] : [];
  }
}

function columns(types: Record<string, string>): string {
  const each = Object.entries(types).map(([name, type]) => `${name} ${type}`);
  return `(${each.join(", ")})`;
}
