import { rows, type Values } from "@/lib/engine/values";
import { fold } from "@/lib/kernel/names";
import { cellAt, type File } from "./columns";

/** Each distinct way in which the files speak of a lot, and where it first appears. */
export const mentionRows = rows({
  material: "text",
  number: "text",
  file: "integer",
  row: "integer",
  field: "text",
});

/** Each row of the files. `input` and `output` are positions among the mentions. */
export const lineColumns = {
  file: "integer",
  row: "integer",
  input: "integer",
  output: "integer",
} as const;

type Mention = Values<typeof mentionRows.rows>;
type Reader<Value> = (line: number) => Value;

/** The fields that name one of a row's lots. */
export interface Side {
  lot: string;
  material: string;
}

export interface Lines {
  mentions: Mention[];
  length: number;
  columns: Record<keyof typeof lineColumns, Reader<number | undefined>>;
  cell(field: string): Reader<string | null>;
  /** A unit says nothing where its quantity is missing. */
  unit(field: string, quantity: string): Reader<string | null>;
}

/** Spellings that differ only in case are one material or lot, spelled as it first appears. */
export function linesOf(files: readonly File[], input: Side, output: Side): Lines {
  const length = files.reduce((total, { rows }) => total + rows.length, 0);
  const [fileAt, indexAt, inputs, outputs] = Array.from(
    { length: 4 },
    () => new Int32Array(length),
  ) as [Int32Array, Int32Array, Int32Array, Int32Array];
  const mentions: Mention[] = [];
  const positions = new Map<string, number>();
  const spellings = new Map<string, string>();

  function mention(file: number, { rows, columns }: File, index: number, side: Side): number {
    const number = cellAt(columns[side.lot], index) ?? "";
    const given = cellAt(columns[side.material], index);
    const materialKey = fold(given ?? "");
    // Names hold no control characters, so a tab cannot make two keys alike.
    const key = `${materialKey}\t${fold(number)}`;
    let position = positions.get(key);
    if (position === undefined) {
      if (given && !spellings.has(materialKey)) spellings.set(materialKey, given);
      const material = spellings.get(materialKey);
      position = mentions.push({ material, number, file, row: rows[index], field: side.lot });
      positions.set(key, position);
    }
    return position;
  }

  let line = 0;
  files.forEach((file, fileIndex) => {
    for (let index = 0; index < file.rows.length; index++, line++) {
      fileAt[line] = fileIndex;
      indexAt[line] = index;
      inputs[line] = mention(fileIndex + 1, file, index, input);
      outputs[line] = mention(fileIndex + 1, file, index, output);
    }
  });

  const fileOf = (at: number): File | undefined => files[fileAt[at] ?? 0];
  const cell: Lines["cell"] = (field) => (at) =>
    cellAt(fileOf(at)?.columns[field], indexAt[at] ?? 0);
  return {
    mentions,
    length,
    columns: {
      file: (at) => (fileAt[at] ?? 0) + 1,
      row: (at) => fileOf(at)?.rows[indexAt[at] ?? 0],
      input: (at) => inputs[at],
      output: (at) => outputs[at],
    },
    cell,
    unit(field, quantity) {
      const [unitAt, quantityAt] = [cell(field), cell(quantity)];
      return (at) => quantityAt(at) && unitAt(at);
    },
  };
}
