import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import type { Arrow, Box, Drawing } from "@/lib/features/genealogy/graph/schemas";
import { useFormat } from "../../ui/format";
import { labelOf, type BoxLabel } from "./box-label";
import { sizeOf } from "./box-node";
import type { Layout } from "./geometry";
import { startLayout } from "./layout";

export interface Placed {
  boxes: { box: Box; label: BoxLabel }[];
  arrows: (Arrow & { text: string })[];
  layout: Layout;
  /** The place of the box to bring into view. */
  focus: number;
}

const digitWidth = 7.5;
const shortestArrow = 24;

/** The drawing with its words and places. The last one stays until the next is ready. */
export function usePlaced(drawing: Drawing): Placed | "failed" | undefined {
  const t = useTranslations("trace");
  const format = useFormat();
  const [placed, setPlaced] = useState<Placed | "failed">();

  useEffect(() => {
    const boxes = drawing.boxes.map((box) => ({ box, label: labelOf(box, t) }));
    const arrows = drawing.arrows.map((arrow) => {
      const amounts = arrow.amounts.map(({ quantity, unit }) => format.quantity(quantity, unit));
      const words = [amounts.join(" + "), arrow.mark && t(`graph.${arrow.mark}`)];
      return { ...arrow, text: words.filter(Boolean).join(", ") };
    });
    const request = {
      boxes: boxes.map(({ box, label }) => ({ id: box.id, ...sizeOf(box, label) })),
      arrows: arrows.map(({ id, from, to, text }) => ({
        id,
        from,
        to,
        labelWidth: Math.max(shortestArrow, text.length * digitWidth + 8),
      })),
    };
    return startLayout(request, (layout) =>
      setPlaced((last) =>
        layout ? { boxes, arrows, layout, focus: focusOf(drawing, last) } : "failed",
      ),
    );
  }, [drawing, t, format]);

  return placed;
}

/** The first box that has just come out of a fold, else the start. */
function focusOf({ boxes }: Drawing, last: Placed | "failed" | undefined): number {
  if (!(last instanceof Object) || boxes.length <= last.boxes.length) return 0;
  const known = new Set(last.boxes.map(({ box }) => box.id));
  return Math.max(
    0,
    boxes.findIndex(({ id }) => !known.has(id)),
  );
}

/** The boxes that a box's arrows come from or go to, each with its arrow's words. */
export function beside(
  { boxes, arrows }: Placed,
  { id }: Box,
  side: "inputs" | "outputs",
): (Placed["boxes"][0] & { text: string })[] {
  return arrows.flatMap(({ from, to, text }) => {
    const [own, other] = side === "inputs" ? [to, from] : [from, to];
    const found = own === id && boxes.find(({ box }) => box.id === other);
    return found ? { ...found, text } : [];
  });
}
