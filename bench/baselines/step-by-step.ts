import { replacePlaceholders } from "@/lib/db/statement";
import type { Admitted } from "@/lib/engine/admit";
import { compileCommand } from "@/lib/engine/compiler/compile-command";
import { Scope, type Variable } from "@/lib/engine/compiler/scope";
import type { Command } from "@/lib/engine/define";
import { stepName, type Step } from "@/lib/engine/steps";
import { idPrefix, nthId } from "./ids";
import type { Session, TextRow } from "./session";
import { asCommand } from "./transaction";

/** A command's values as text, by their paths. */
type Kept = TextRow;
type Action = (session: Session, kept: Kept) => Promise<void>;

/**
 * Runs a command's own steps, extensions included, from the client: a transaction for the command
 * and a prepared statement for each step. Conditions and ids are worked out here, at no round trip.
 */
export function stepByStep(command: Command): (session: Session, sent: Admitted) => Promise<void> {
  const scope = new Scope(command.type);
  compileCommand(command, scope);
  const steps = command.steps.map((step) => ({
    isWanted: conditionOf(step, scope),
    act: actionOf(step, scope),
  }));

  return (session, sent) =>
    asCommand(session, sent, async ({ seq, time }) => {
      const ranked = sent.claims.toSorted((a, b) => a.lock.rank - b.lock.rank);
      for (const { lock, keys } of ranked.filter((claim) => claim.keys.length > 0)) {
        const text = replacePlaceholders(lock.statement.text, () => "$1::text[]");
        await session.prepared(text, [keys]);
      }
      const kept: Kept = {
        ...sent.values,
        "command.seq": seq,
        "command.id": sent.id,
        "command.time": time,
        "command.actor_id": sent.actor.id,
        "command.actor_name": sent.actor.name,
      };
      for (const { isWanted, act } of steps) if (isWanted(kept)) await act(session, kept);
    });
}

function conditionOf({ onlyIf }: Step, scope: Scope): (kept: Kept) => boolean {
  const [variable] = onlyIf ? scope.variablesOf(onlyIf) : [];
  if (!onlyIf || !variable) return () => true;
  const { path, type } = variable;
  const counts = (cell: string | null | undefined): boolean =>
    type.startsWith("boolean") ? /^"?t/.test(cell ?? "") : cell != null && cell !== "NULL";
  if (!type.endsWith("[]")) return (kept) => counts(kept[path]);
  return (kept) => cellsOf(kept[path]).some((cell) => !onlyIf.includes(".") || counts(cell));
}

function actionOf(step: Step, scope: Scope): Action {
  if (step.kind === "make a sequence") {
    return () => Promise.reject(new Error(`The baseline cannot ${stepName(step)}`));
  }
  if (step.kind === "make ids") return idMaker(step, scope);

  const { text, variables } = statementOf(step, scope);
  return async (session, kept) => {
    const values = variables.map(
      ({ path, type }) => kept[path] ?? (type.endsWith("[]") ? "{}" : null),
    );
    const { rows, rowCount } = await session.prepared(text, values);
    if (step.kind === "fetch") Object.assign(kept, rows[0]);
    else if (step.kind === "execute") {
      if (step.keepCount) kept[step.keepCount] = String(rowCount);
    } else if (rows.length > 0) throw new Error(`${stepName(step)} refused the command`);
  };
}

function idMaker({ keep, count }: Step & { kind: "make ids" }, scope: Scope): Action {
  const [list] = typeof count === "string" ? scope.variablesOf(count) : [];
  return async (_, kept) => {
    const prefix = idPrefix(String(kept["command.id"]), keep);
    if (count === undefined) kept[keep] = nthId(prefix, 1);
    else {
      const length = list ? cellsOf(kept[list.path]).length : Number(count);
      kept[`${keep}.id`] = `{${Array.from({ length }, (_, n) => nthId(prefix, n + 1)).join()}}`;
    }
  };
}

/** The step's SQL as the compiler writes it, with numbered parameters for its variables. */
function statementOf(
  step: Extract<Step, { statement: unknown }>,
  scope: Scope,
): { text: string; variables: Variable[] } {
  const variables: Variable[] = [];
  const parameterFor = (name: string): string => {
    const variable = scope.variables().find((each) => each.name === name);
    if (!variable) return name;
    if (!variables.some((each) => each.name === name)) variables.push(variable);
    return `($${variables.findIndex((each) => each.name === name) + 1}::${variable.type})`;
  };
  const sql = replacePlaceholders(step.statement.text.trim().replace(/;$/, ""), (name, column) =>
    scope.expression(scope.target(step, name, column)).replace(/\bv_\w+/g, parameterFor),
  );
  if (step.kind !== "fetch") return { text: sql, variables };
  const cells = Object.entries(step.columns).map(([column, type]) => {
    const cell = `fetched."${column}"::${type}`;
    return `${step.single ? cell : `array_agg(${cell})`} as "${step.keep}.${column}"`;
  });
  return { text: `select ${cells.join(", ")} from (\n${sql}\n) fetched`, variables };
}

/** The cells of an array's text, still quoted. */
function cellsOf(array: string | null | undefined): string[] {
  return array?.slice(1, -1).match(/"(?:[^"\\]|\\.)*"|[^,]+/g) ?? [];
}
