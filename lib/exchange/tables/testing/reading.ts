import { Problem } from "@/lib/kernel/errors";
import { english } from "@/lib/server/wording";
import { Findings } from "../findings";
import { readTables } from "../read-tables";

export const worded = ({ key, values, ...place }) => english.text(key, { ...place, ...values });

/** One file's columns as plain lists, with its notes and faults in words. Of links, by default. */
export async function read(content, options) {
  const findings = new Findings();
  const sources = [{ name: "f.csv", bytes: Buffer.from(content) }];
  const [table] = await readTables(sources, { kind: "links", ...options }, findings);
  const columns = Object.entries(table.columns).map(([field, { values, at }]) => [
    field,
    Array.from(at, (index) => values[index]),
  ]);
  return {
    ...table,
    columns: Object.fromEntries(columns),
    notes: findings.notes.map(worded),
    faults: findings.faults.first.map(worded),
  };
}

export async function complaint(content, options) {
  try {
    return (await read(content, options)).faults.join("\n");
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    return english.problem(error).message;
  }
}
