import { kindNamed } from "./header";
import { writeTable } from "./write";

/** A kind's header and no rows: an example that was left in would be imported. */
export function template(kind: string, format: string): AsyncGenerator<Uint8Array> {
  const { name, fields } = kindNamed(kind);
  return writeTable({ title: name, fields, batches: [] }, format);
}
