import pg from "pg";
import { replacePlaceholders } from "@/lib/db/statement";
import { limits } from "@/lib/kernel/limits";
import { stepName, type Step } from "../steps";
import { literal, type Scope, type Variable } from "./scope";

interface Compiled {
  code: string;
  /** How many rows the step found or wrote, as an expression. */
  rows: string;
}

/** PL/pgSQL for one step. It declares in `scope` whatever the step keeps. */
export function compileStep(step: Step, scope: Scope, secrets: readonly string[]): string {
  const used: Variable[] = [];
  const source = "statement" in step ? step.statement.text.trim().replace(/;$/, "") : "";
  const sql = replacePlaceholders(source, (name, column) => {
    const target = scope.target(step, name, column);
    if (typeof target === "string") used.push(...scope.variablesOf(target));
    return scope.expression(target);
  });
  const condition = step.onlyIf && scope.condition(step.onlyIf);
  const { code, rows } = compileAction(step, `\n${sql}\n`, scope);

  const body = `
step_name := ${literal(stepName(step))};
${code}
if trace_level > 0 then
  trace := trace || jsonb_build_object(
    'step', step_name, 'sql', ${literal(source)}, 'rows', ${rows},
    'ms', round(extract(epoch from clock_timestamp() - step_began) * 1000, 3),
    'parameters', case when trace_level > 1 then ${tracedValues(used, secrets)} end);
  step_began := clock_timestamp();
end if;
${step.kind === "refuse if any" ? raiseIfOffending(step.codes) : ""}`;
  return condition ? `if ${condition} then ${body}\nend if;` : body;
}

/** From here on, plans each statement for the real size of its lists instead of using the cache. */
export function planForSize(size: string): string {
  return `if not large and ${size} > ${limits.smallSetRows} then large := fn.plan_for(true); end if;`;
}

function compileAction(step: Step, sql: string, scope: Scope): Compiled {
  switch (step.kind) {
    case "make ids": {
      const prefix = `fn.id_prefix(v_command__id, ${literal(step.keep)})`;
      if (step.count === undefined) {
        const [id] = scope.declare(step.keep, { shape: "value", type: "uuid" });
        return { code: `${id?.name} := fn.nth_id(${prefix}, 1);`, rows: "1" };
      }
      const ids = `select fn.nth_id(id_prefix, n) from generate_series(1, ${scope.count(step.count)}) n`;
      const [list] = scope.declare(step.keep, { shape: "rows", columns: { id: "uuid" } });
      return keptList(`id_prefix := ${prefix}; ${list?.name} := array(${ids});`, step.keep, scope);
    }
    case "make a sequence": {
      const range = [step.start, step.end, step.step].map((part) => `${scope.count(part)}::bigint`);
      const [list] = scope.declare(step.keep, { shape: "rows", columns: { value: "bigint" } });
      const code = `${list?.name} := array(select generate_series(${range.join(", ")}));`;
      return keptList(code, step.keep, scope);
    }
    case "fetch": {
      const shape = step.single ? "row" : "rows";
      const variables = scope.declare(step.keep, { shape, columns: step.columns });
      const into = variables.map(({ name }) => name).join(", ");
      const cells = Object.entries(step.columns).map(([column, type]) => {
        const cell = `fetched.${pg.escapeIdentifier(column)}::${type}`;
        return step.single ? cell : `coalesce(array_agg(${cell}), '{}')`;
      });
      const code = `select ${cells.join(", ")} into ${into} from (${sql}) fetched;`;
      return step.single ? { code, rows: "found::integer" } : keptList(code, step.keep, scope);
    }
    case "refuse if any":
      return {
        code: `offending := array(select to_jsonb(offender) from (${sql}) offender);`,
        rows: "cardinality(offending)",
      };
    case "execute": {
      const [count] = step.keepCount
        ? scope.declare(step.keepCount, { shape: "value", type: "bigint" })
        : [];
      const target = count?.name ?? "rows_written";
      return { code: `${sql};\nget diagnostics ${target} = row_count;`, rows: target };
    }
  }
}

function keptList(code: string, keep: string, scope: Scope): Compiled {
  const rows = scope.count(keep);
  return { code: `${code}\n${planForSize(rows)}`, rows };
}

function raiseIfOffending(codes: string[]): string {
  const list = `array[${codes.map(literal).join(", ")}]`;
  return `if cardinality(offending) > 0 then
  if v_command__context ? 'waive' then
    waived := waived || array_remove(array[fn.refusal(
      ${list}, fn.offenders(${list}, offending, v_command__context, true), ${limits.refusalRows})], null);
    offending := fn.offenders(${list}, offending, v_command__context, false);
  end if;
  if cardinality(offending) > 0 then
    refusal_found := fn.refusal(${list}, offending, ${limits.refusalRows});
    raise sqlstate 'LL001';
  end if;
end if;`;
}

/** Long lists are cut, so that tracing a bulk command does not copy it once per step. */
function tracedValues(used: Variable[], secrets: readonly string[]): string {
  const unique = new Map(used.map((variable) => [variable.path, variable]));
  const fields = [...unique.values()].map(({ name, type, path }) => {
    const shown = type.endsWith("[]")
      ? `${name}[1:${limits.refusalRows}]::text[]`
      : `${name}::text`;
    const isSecret = secrets.includes(path.split(".")[0] ?? "");
    return `jsonb_build_object(${literal(path)}, ${isSecret ? "'(hidden)'" : shown})`;
  });
  return ["'{}'::jsonb", ...fields].join(" || ");
}
