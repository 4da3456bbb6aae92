import path from "node:path";

/** A `.sql` file imports as `{ name, text }`; logs and `explain` call the statement by that name. */
export function sqlModule(file, text) {
  return `export default ${JSON.stringify({ name: path.basename(file, ".sql"), text })};`;
}
