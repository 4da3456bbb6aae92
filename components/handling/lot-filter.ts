import type { Lot } from "@/lib/features/lots/schemas";
import { fold } from "@/lib/kernel/names";

/** The same fields as `GET /api/lots` takes. */
export type LotFilter = Partial<
  Record<"search" | "status" | "material" | "location" | "parent" | "inStock", string>
>;

/** Matches the start of a text. Each piece between stars is found once, so it never backtracks. */
export function wildcardTest(search: string): (text: string) => boolean {
  const pieces = fold(search)
    .split("*")
    .map((piece, index) => {
      const source = piece.replace(/[\\^$.+()[\]{}|]/g, "\\$&").replaceAll("?", ".");
      return new RegExp(index === 0 ? `^${source}` : source, "u");
    });
  return (text) => {
    let rest = fold(text);
    return pieces.every((piece) => {
      const match = piece.exec(rest);
      if (match) rest = rest.slice(match.index + match[0].length);
      return match !== null;
    });
  };
}

/** What the server would list, from the lots that are on the tablet. */
export function filterLots<Row extends Lot>(lots: readonly Row[], filter: LotFilter): Row[] {
  const { search, status, material, location, parent, inStock } = filter;
  const matches = wildcardTest(search ?? "");
  return lots
    .filter(
      (lot) =>
        (matches(lot.name) || (lot.number !== null && matches(lot.number))) &&
        (!status || lot.status === status) &&
        (!material || lot.material === material) &&
        (!location || `${lot.location}/`.startsWith(`${location}/`)) &&
        (!parent || lot.parent === parent) &&
        (!inStock || lot.isContainer || lot.quantity !== "0"),
    )
    .sort((a, b) => (fold(a.name) < fold(b.name) ? -1 : 1));
}
