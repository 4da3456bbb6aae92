import pg from "pg";
import type { Constant, Count, StepOptions } from "../steps";
import type { Columns, SqlType } from "../values";

/** A value that steps can name: one value, one row of them, or a list of rows. */
export type Binding =
  { shape: "value"; type: SqlType } | { shape: "row" | "rows"; columns: Columns };

export interface Variable {
  name: string;
  /** Its SQL type, with `[]` for a column of a list. */
  type: string;
  /** How a definition names it: `lines.quantity`. */
  path: string;
}

/** What every command knows about itself, as `:command.seq` and so on. */
export const commandColumns: Columns = {
  seq: "bigint",
  id: "uuid",
  time: "timestamptz",
  actor_id: "uuid",
  actor_name: "text",
  device_id: "uuid",
  type: "text",
  fingerprint: "text",
  context: "jsonb",
  replaces: "uuid",
};

export const literal = pg.escapeLiteral;

/** The names in one command, and the PL/pgSQL variables that stand for them. */
export class Scope {
  private readonly bindings = new Map<string, Binding>();

  constructor(private readonly owner: string) {
    this.declare("command", { shape: "row", columns: commandColumns });
  }

  declare(name: string, binding: Binding): Variable[] {
    const names = [name, ...(binding.shape === "value" ? [] : Object.keys(binding.columns))];
    const bad = names.find((part) => !/^[a-z][a-z0-9_]{0,27}$/.test(part));
    if (bad) throw this.error(`"${bad}" must be a short snake_case name`);
    if (this.bindings.has(name)) throw this.error(`"${name}" is defined twice`);
    if (binding.shape === "rows" && "position" in binding.columns) {
      throw this.error(`"${name}" gets a column "position" by itself`);
    }
    this.bindings.set(name, binding);
    return this.variablesOf(name);
  }

  variables(): Variable[] {
    return [...this.bindings.keys()].flatMap((name) => this.variablesOf(name));
  }

  /** The variables behind `name` or `name.column`. */
  variablesOf(path: string): Variable[] {
    const [name = "", column] = path.split(".");
    const binding = this.binding(name);
    if (binding.shape === "value") {
      if (column) throw this.error(`"${name}" has no columns`);
      return [{ name: `v_${name}`, type: binding.type, path: name }];
    }
    if (column && !(column in binding.columns)) throw this.error(`nothing provides "${path}"`);
    return Object.entries(binding.columns)
      .filter(([each]) => !column || each === column)
      .map(([each, type]) => ({
        name: `v_${name}__${each}`,
        type: binding.shape === "rows" ? `${type}[]` : type,
        path: `${name}.${each}`,
      }));
  }

  /** What a placeholder stands for in a step: the step's own parameter, else the command's. */
  target(options: StepOptions, name: string, column?: string): string | Constant {
    const own = options.with?.[name] ?? name;
    return typeof own === "string" && column ? `${own}.${column}` : own;
  }

  /** SQL for a value. A whole list reads as a table, with each row's `position` from 1. */
  expression(target: string | Constant): string {
    if (typeof target !== "string") {
      const { constant } = target;
      return typeof constant === "string" ? `${literal(constant)}::text` : String(constant);
    }
    const variables = this.variablesOf(target);
    const names = variables.map(({ name }) => name).join(", ");
    if (target.includes(".")) return names;
    const binding = this.binding(target);
    if (binding.shape === "value") return names;
    const columns = Object.keys(binding.columns).map(pg.escapeIdentifier).join(", ");
    return binding.shape === "rows"
      ? `(select * from unnest(${names}) with ordinality as list(${columns}, position))`
      : `(select * from (values (${names})) as one(${columns}))`;
  }

  /** A number, a value that holds one, or the length of a list. */
  count(count: Count): string {
    if (typeof count === "number") return String(Math.trunc(count));
    const first = this.first(count);
    return first.type.endsWith("[]") ? `cardinality(${first.name})` : first.name;
  }

  condition(path: string): string {
    const { name, type } = this.first(path);
    if (!type.endsWith("[]")) return type === "boolean" ? name : `${name} is not null`;
    if (!path.includes(".")) return `cardinality(${name}) > 0`;
    return type === "boolean[]" ? `true = any(${name})` : `num_nonnulls(variadic ${name}) > 0`;
  }

  /** A value as JSON. Decimals become strings, since JSON's numbers would be read as floats. */
  json(path: string): string {
    const isWhole = !path.includes(".");
    const binding = this.binding(path.split(".")[0] ?? "");
    if (!isWhole || binding.shape === "value") {
      const { name, type } = this.first(path);
      return asJson(name, type);
    }
    const fields = Object.entries(binding.columns).map(
      ([column, type]) => `${literal(column)}, ${asJson(`r."${column}"`, type)}`,
    );
    const objects = `select jsonb_build_object(${fields.join(", ")}) from ${this.expression(path)} r`;
    return binding.shape === "rows" ? `array(${objects})` : `(${objects})`;
  }

  error(problem: string): Error {
    return new Error(`In the command ${this.owner}: ${problem}`);
  }

  private first(path: string): Variable {
    const [first] = this.variablesOf(path);
    if (!first) throw this.error(`"${path}" has no columns`);
    return first;
  }

  private binding(name: string): Binding {
    const binding = this.bindings.get(name);
    if (!binding) throw this.error(`nothing provides "${name}"`);
    return binding;
  }
}

function asJson(expression: string, type: string): string {
  if (type === "numeric") return `trim_scale(${expression})::text`;
  return type === "numeric[]" ? `${expression}::text[]` : expression;
}
