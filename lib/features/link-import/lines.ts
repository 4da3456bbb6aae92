import { rows, type ByColumn } from "@/lib/engine/values";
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

type Reader<Value> = (line: number) => Value;

/** The fields that name one of a row's lots. */
export interface Side {
  lot: string;
  material: string;
}

export interface Lines {
  mentions: ByColumn<typeof mentionRows.rows>;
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
  /** For each mention, twice its first line, plus one if it is that line's output. */
  const firsts: number[] = [];
  const byMaterial = new Map<string, { spelling: string | null; lots: Map<string, number> }>();
  const spellings: (string | null)[] = [];

  function mention({ columns }: File, index: number, side: Side, first: number): number {
    const given = cellAt(columns[side.material], index);
    const materialKey = fold(given ?? "");
    let material = byMaterial.get(materialKey);
    if (!material) byMaterial.set(materialKey, (material = { spelling: given, lots: new Map() }));
    const key = fold(cellAt(columns[side.lot], index) ?? "");
    let position = material.lots.get(key);
    if (position === undefined) {
      material.lots.set(key, (position = firsts.push(first)));
      spellings.push(material.spelling);
    }
    return position;
  }

  let line = 0;
  files.forEach((file, fileIndex) => {
    for (let index = 0; index < file.rows.length; index++, line++) {
      fileAt[line] = fileIndex;
      indexAt[line] = index;
      inputs[line] = mention(file, index, input, 2 * line);
      outputs[line] = mention(file, index, output, 2 * line + 1);
    }
  });
  byMaterial.clear();

  const fileOf = (at: number): File | undefined => files[fileAt[at] ?? 0];
  const cell: Lines["cell"] = (field) => (at) =>
    cellAt(fileOf(at)?.columns[field], indexAt[at] ?? 0);
  const file = (at: number): number => (fileAt[at] ?? 0) + 1;
  const row = (at: number): number | undefined => fileOf(at)?.rows[indexAt[at] ?? 0];
  const lineOf = (at: number): number => (firsts[at] ?? 0) >> 1;
  const field = (at: number): string => ((firsts[at] ?? 0) % 2 ? output : input).lot;
  return {
    mentions: {
      length: firsts.length,
      columns: {
        material: (at) => spellings[at],
        number: (at) => cell(field(at))(lineOf(at)),
        file: (at) => file(lineOf(at)),
        row: (at) => row(lineOf(at)),
        field,
      },
    },
    length,
    columns: {
      file,
      row,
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

/** Runs of lines that are alike in these columns: each run's first line, and each line's run. */
export function stretchesOf(
  length: number,
  compared: readonly Reader<unknown>[],
): { firstLines: number[]; positions: Int32Array } {
  const firstLines: number[] = [];
  const positions = new Int32Array(length);
  for (let at = 0; at < length; at++) {
    if (at === 0 || compared.some((read) => read(at) !== read(at - 1))) firstLines.push(at);
    positions[at] = firstLines.length;
  }
  return { firstLines, positions };
}
