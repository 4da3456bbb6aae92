import { useEffect, useState } from "react";
import { useTranslations } from "use-intl";
import { useFormat } from "../../ui/format";
import { labelOf, type BoxLabel } from "./box-label";
import { sizeOf } from "./box-node";
import type { Arrow, Box, Drawing } from "./fold";
import type { Layout } from "./geometry";
import { startLayout } from "./layout";

export interface Placed {
  boxes: { box: Box; label: BoxLabel }[];
  arrows: (Arrow & { text: string })[];
  layout: Layout;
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
      const { amount, isContainment } = arrow;
      const quantity = amount ? format.quantity(amount.quantity, amount.unit) : "";
      return { ...arrow, text: isContainment ? t("graph.contents") : quantity };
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
      setPlaced(layout ? { boxes, arrows, layout } : "failed"),
    );
  }, [drawing, t, format]);

  return placed;
}
