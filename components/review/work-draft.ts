/** A command's input, or one line of it. It was refused, so no field is sure to have its type. */
export type Fields = Record<string, unknown>;

/** Lists whose entries are lots, where the other lists hold lines with fields of their own. */
export const lotLists = ["lots", "children"];
export const lineLists = ["inputs", "lines", "outputs", "into", "serials"];

export function isFields(value: unknown): value is Fields {
  return value instanceof Object && !Array.isArray(value);
}

/** Whoever corrects work looks at the containers as they are now, so the old contents are dropped. */
export function editable(input: unknown): Fields {
  const { contents, ...fields } = isFields(input) ? input : {};
  return fields;
}

function linesOf(list: unknown): Fields[] {
  return Array.isArray(list) ? list.filter(isFields) : [];
}

/** An input names the one output that it went into, so it must follow when that is renamed. */
export function followRenames(before: Fields, after: Fields): Fields {
  const made = (input: Fields): Fields[] =>
    linesOf(input.outputs).flatMap((output) => [output, ...linesOf(output.serials)]);
  const [was, is] = [made(before), made(after)];
  if (was.length !== is.length || !Array.isArray(after.inputs)) return after;
  const names = new Map(was.map(({ name }, index) => [name, is[index]?.name]));
  const inputs = linesOf(after.inputs).map((line) =>
    line.into !== undefined && names.has(line.into)
      ? { ...line, into: names.get(line.into) }
      : line,
  );
  return { ...after, inputs };
}

/** A further lot for the same slot as `line`, for work that turns out to have used two. */
export function lineLike({ slot, unit, into }: Fields): Fields {
  return { slot, unit, into, lot: "", quantity: "0" };
}
