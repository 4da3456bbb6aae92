import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import { keyOf, type Fields, type Section } from "./sections";
import readControls from "./sql/read-controls.sql";
import readIdentification from "./sql/read-identification.sql";
import readProduction from "./sql/read-production.sql";
import readResources from "./sql/read-resources.sql";
import readSavedInputs from "./sql/read-saved-inputs.sql";

/** A record, or one revision of it, as the plant has it. */
export interface Stored {
  record: Fields;
  version: number | null;
  rank: number;
  /** The input that saved it, before defaults were filled in and names were looked up. */
  savedAs?: Fields;
}

interface Row extends Pick<Stored, "record" | "version"> {
  section: string;
  command_seq: string | null;
  rank: string;
}

/** The plant's records, by section and key. A record's revisions come oldest first. */
export class Definitions {
  private readonly bySection = new Map<Section, Map<string, Stored[]>>();

  add(section: Section, stored: Stored): void {
    const records = this.bySection.get(section) ?? new Map<string, Stored[]>();
    this.bySection.set(section, records);
    const key = keyOf(section, stored.record);
    const revisions = records.get(key);
    if (revisions) revisions.push(stored);
    else records.set(key, [stored]);
  }

  revisions(section: Section, key: Fields): readonly Stored[] {
    return this.bySection.get(section)?.get(keyOf(section, key)) ?? [];
  }

  current(section: Section, key: Fields): Fields | undefined {
    return this.revisions(section, key).at(-1)?.record;
  }

  all(section: Section): Stored[][] {
    return [...(this.bySection.get(section)?.values() ?? [])];
  }
}

const statements = [readResources, readProduction, readIdentification, readControls];

/** `more` reads sections that are not set-up data, in the same columns. */
export async function readDefinitions(
  queries: Queries,
  sections: readonly Section[],
  more: { statement: Statement; values: Record<string, unknown> }[] = [],
): Promise<Definitions> {
  const byName = new Map(sections.map((section) => [section.name, section]));
  const reads = [...statements.map((statement) => ({ statement, values: {} })), ...more];
  const lists: Row[][] = [];
  for (const { statement, values } of reads) {
    const text = `select * from (${statement.text}\n) every_section
      where section = any(:sections) order by version`;
    lists.push(
      await queries.rows({ ...statement, text }, { ...values, sections: [...byName.keys()] }),
    );
  }
  const rows = lists.flat();
  const saved = await queries.rows<{ seq: string; type: string; input: Fields }>(readSavedInputs, {
    seqs: rows.flatMap(({ command_seq }) => command_seq ?? []),
    types: sections.map(({ command }) => command),
  });
  const commands = new Map(saved.map((command) => [command.seq, command]));

  const definitions = new Definitions();
  for (const { section: name, record, version, command_seq, rank } of rows) {
    const section = byName.get(name) as Section;
    const command = commands.get(command_seq ?? "");
    // A command can also touch other records, such as the default that it replaces.
    const isOwn =
      command?.type === section.command && keyOf(section, command.input) === keyOf(section, record);
    const savedAs = isOwn ? command.input : undefined;
    definitions.add(section, { record, version, rank: Number(rank), savedAs });
  }
  return definitions;
}
