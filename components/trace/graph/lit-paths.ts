import { append } from "@/lib/features/genealogy/graph/groups";
import type { Arrow, Drawing } from "@/lib/features/genealogy/graph/schemas";
import type { Direction } from "@/lib/features/genealogy/schemas";

/** The ids of the boxes and arrows on the paths between a box and the start. */
export function pathsToStart(
  { boxes, arrows }: Drawing,
  direction: Direction,
  box: string,
): Set<string> {
  const [nearEnd, farEnd] =
    direction === "forward" ? (["from", "to"] as const) : (["to", "from"] as const);
  const arriving = new Map<string, Arrow[]>();
  for (const arrow of arrows) append(arriving, arrow[farEnd], arrow);
  const starts = new Set(boxes.filter(({ isStart }) => isStart).map(({ id }) => id));

  const lit = new Set([box]);
  for (const id of lit) {
    if (starts.has(id)) continue;
    for (const arrow of arriving.get(id) ?? []) {
      // A path ends at the box, so one that would leave it and come round again is not lit.
      if (arrow[nearEnd] !== box) lit.add(arrow.id).add(arrow[nearEnd]);
    }
  }
  return lit;
}
