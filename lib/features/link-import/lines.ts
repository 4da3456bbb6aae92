import { createHash } from "node:crypto";
import { rows, type Values } from "@/lib/engine/values";
import { fold } from "@/lib/kernel/names";
import type { LinkFile } from "./schemas";

/** Each distinct way in which the files speak of a lot, and where it first appears. */
export const mentionRows = rows({
  material: "text",
  number: "text",
  file: "integer",
  row: "integer",
  field: "text",
});

/** Each row of the files. `input` and `output` are positions among the mentions. */
export const lineRows = rows({
  key: "uuid",
  file: "integer",
  row: "integer",
  input: "integer",
  output: "integer",
  quantity: "numeric",
  unit: "text",
  output_quantity: "numeric",
  output_unit: "text",
  run: "text",
  time: "timestamptz",
});

type Mention = Values<typeof mentionRows.rows>;
type Line = Values<typeof lineRows.rows>;

/** Spellings that differ only in case are one material or lot, spelled as it first appears. */
export function linesOf(files: readonly LinkFile[]): { mentions: Mention[]; lines: Line[] } {
  const mentions: Mention[] = [];
  const lines: Line[] = [];
  const positions = new Map<string, number>();
  const spellings = new Map<string, string>();

  function mention(file: number, { rows, columns }: LinkFile, index: number, side: Side): Found {
    const field = `${side}_lot` as const;
    const number = columns[field][index] ?? "";
    const given = columns[`${side}_material`]?.[index];
    const materialKey = fold(given ?? "");
    // Names hold no control characters, so a tab cannot make two keys alike.
    const key = `${materialKey}\t${fold(number)}`;
    let position = positions.get(key);
    if (position === undefined) {
      if (given && !spellings.has(materialKey)) spellings.set(materialKey, given);
      const material = spellings.get(materialKey);
      position = mentions.push({ material, number, file, row: rows[index], field });
      positions.set(key, position);
    }
    return { key, position };
  }

  files.forEach((source, fileIndex) => {
    const file = fileIndex + 1;
    const { columns } = source;
    source.rows.forEach((row, index) => {
      const input = mention(file, source, index, "input");
      const output = mention(file, source, index, "output");
      const quantity = columns.input_quantity?.[index];
      const outputQuantity = columns.output_quantity?.[index];
      lines.push({
        key: createHash("sha256")
          .update(`${input.key}\t${output.key}`)
          .digest()
          .toString("hex", 0, 16),
        file,
        row,
        input: input.position,
        output: output.position,
        quantity,
        unit: quantity && columns.input_unit?.[index],
        output_quantity: outputQuantity,
        output_unit: outputQuantity && columns.output_unit?.[index],
        run: columns.run?.[index],
        time: columns.time?.[index],
      });
    });
  });
  return { mentions, lines };
}

type Side = "input" | "output";

interface Found {
  key: string;
  position: number;
}
