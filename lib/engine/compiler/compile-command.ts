import { commandKey, type Command } from "../define";
import { compileStep, planForSize } from "./compile-step";
import { commandColumns, literal, Scope } from "./scope";

/**
 * A function's arguments and body. It runs the steps inside a savepoint and answers
 * `{status, output, changes}` or `{status, refusal, step}`. An undeclared error is raised on, with
 * the command and step in its hint. All that the command names is left declared in `scope`.
 */
export function compileCommand(command: Command, scope = new Scope(commandKey(command))): string {
  const unpacking = unpackParameters(command, scope);
  const steps = command.steps.map((step) => compileStep(step, scope, command.secrets ?? []));
  const output = Object.entries(command.output ?? {}).map(
    ([field, path]) => `${literal(field)}, ${scope.json(path)}`,
  );
  const declarations = scope.variables().map(({ name, type, path }) => {
    if (path.startsWith("command.")) return "";
    return `${name} ${type}${type.endsWith("[]") ? " := '{}'" : ""};`;
  });
  const context = Object.entries(commandColumns).map(
    ([name, type]) => `v_command__${name} ${type}`,
  );

  return `(${context.join(", ")}, sent jsonb, trace_level integer) returns jsonb
language plpgsql as $command$
#variable_conflict use_column
declare
  step_name text := 'parameters';
  step_began timestamptz := clock_timestamp();
  trace jsonb[];
  large boolean := false;
  id_prefix text;
  offending jsonb[];
  waived jsonb[];
  rows_written bigint;
  refusal_found jsonb;
  violated text;
  violation text;
  ${declarations.filter(Boolean).join("\n  ")}
begin
${unpacking.join("\n")}
${steps.join("\n")}
if large then perform fn.plan_for(false); end if;
return jsonb_build_object(
  'status', 'applied', 'output', jsonb_build_object(${output.join(", ")}),
  'changes', ${command.changes ? scope.json(command.changes) : "null"},
  'carry', ${carriedContext(command, scope)}, 'waived', nullif(waived, '{}'),
  'large', large, 'trace', trace);
exception when others or query_canceled then
  get stacked diagnostics violated = constraint_name, violation = pg_exception_detail;
  if sqlstate <> 'LL001' then
    refusal_found := fn.constraint_refusal(
      ${literal(JSON.stringify(command.constraints ?? {}))}::jsonb ->> violated, violation);
  end if;
  if refusal_found is null then
    raise using errcode = sqlstate, message = sqlerrm, hint = v_command__id || ' ' || step_name;
  end if;
  return jsonb_build_object(
    'status', 'refused', 'refusal', refusal_found, 'step', step_name, 'trace', trace);
end
$command$`;
}

/** What the carried commands are told, or null where none are to run. */
function carriedContext({ carries }: Command, scope: Scope): string {
  if (!carries) return "null";
  const context = `coalesce(${carries.context ? scope.json(carries.context) : "null"}, '{}'::jsonb)`;
  return carries.onlyIf
    ? `case when ${scope.condition(carries.onlyIf)} then ${context} end`
    : context;
}

function unpackParameters(command: Command, scope: Scope): string[] {
  return Object.entries(command.parameters).flatMap(([name, declared]) => {
    const isList = typeof declared !== "string";
    const variables = scope.declare(
      name,
      isList ? { shape: "rows", columns: declared.rows } : { shape: "value", type: declared },
    );
    const casts = variables.map((variable) => {
      const text = `sent ->> ${literal(variable.path)}`;
      return `${variable.name} := ${isList ? `coalesce(${text}, '{}')` : `(${text})`}::${variable.type};`;
    });
    return isList ? [...casts, planForSize(scope.count(name))] : casts;
  });
}
