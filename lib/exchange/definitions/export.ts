import { may } from "@/lib/kernel/actor";
import type { Exporter } from "../format";
import { formatVersion, marker } from "./file";
import { commandOf } from "./plan-records";
import { keyOf, sections, type Fields, type Section } from "./sections";
import { readDefinitions, type Definitions, type Stored } from "./stored";

const json = { extension: "json", mediaType: "application/json" };

export const definitionsExporter: Exporter = {
  name: "definitions",
  right: "plant.define",
  formats: [
    { name: "json", ...json },
    { name: "current", ...json },
  ],
  holdsNoLots: true,
  async *write({ plant, actor, format }) {
    const allowed = sections.filter((section) => may(actor, commandOf(plant, section).right ?? ""));
    const omitted = sections.filter((each) => !allowed.includes(each)).map(({ name }) => name);
    const definitions = await plant.database.snapshot((queries) =>
      readDefinitions(queries, allowed),
    );
    yield `{\n  "lotline": "${marker}",\n  "formatVersion": ${formatVersion}`;
    if (omitted.length > 0) yield `,\n  "omitted": ${JSON.stringify(omitted)}`;
    for (const section of allowed) {
      const lines = recordsOf(definitions, section, format === "current").map(
        (record) => `    ${JSON.stringify(record)}`,
      );
      if (lines.length > 0) yield `,\n  "${section.name}": [\n${lines.join(",\n")}\n  ]`;
    }
    yield "\n}\n";
  },
};

function recordsOf(definitions: Definitions, section: Section, isCurrentOnly: boolean): Fields[] {
  // An operation's step names the revision of its template, so templates keep all of theirs.
  const isNumbered = section.isRevised && (!isCurrentOnly || section.name === "stepTemplates");
  return definitions
    .all(section)
    .flatMap((revisions) => (isNumbered ? revisions : revisions.slice(-1)))
    .filter(({ record }) => section.name !== "materials" || record.unit !== null)
    .map((stored) => ({ ...stored, key: keyOf(section, stored.record) }))
    .sort((a, b) => a.rank - b.rank || (a.key < b.key ? -1 : 1))
    .map((stored) => written(section, stored, isNumbered));
}

/** Its key comes first, where a reader looks for it. */
function written(section: Section, { record, version }: Stored, isNumbered = false): Fields {
  const shared = Object.entries(record).filter(([field]) => !(field in (section.local ?? {})));
  return {
    ...Object.fromEntries(section.key.map((field) => [field, record[field]])),
    ...(isNumbered && { revision: version }),
    ...Object.fromEntries(shared),
  };
}
