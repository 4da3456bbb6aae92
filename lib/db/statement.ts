/** One `.sql` file. */
export interface Statement {
  name: string;
  text: string;
}

// Strings, quoted names, comments and casts are matched too, so that a colon in them is left alone.
const token =
  /'(?:[^']|'')*'|"[^"]*"|--[^\n]*|\/\*[\s\S]*?\*\/|::|:([a-z_]\w*)(?:\.([a-z_]\w*))?/gi;

/** Replaces each `:name` and `:name.column` with the SQL that `resolve` gives for it. */
export function replacePlaceholders(
  text: string,
  resolve: (name: string, column: string | undefined) => string,
): string {
  return text.replace(token, (match, name?: string, column?: string) =>
    name === undefined ? match : resolve(name, column),
  );
}

/** Turns `:name` placeholders into the numbered parameters that the driver binds. */
export function bindNamed(
  statement: Statement,
  values: Record<string, unknown>,
): { text: string; values: unknown[] } {
  const used: string[] = [];
  const text = replacePlaceholders(statement.text, (name) => {
    if (!(name in values)) throw new Error(`${statement.name}.sql needs a value for :${name}`);
    if (!used.includes(name)) used.push(name);
    return `$${used.indexOf(name) + 1}`;
  });
  return { text, values: used.map((name) => values[name] ?? null) };
}
