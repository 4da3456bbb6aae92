import type { useTranslations } from "use-intl";
import { isUnmade, type Box } from "@/lib/features/genealogy/graph/schemas";
import type { TracedStatus } from "@/lib/features/genealogy/schemas";

export type Translate = ReturnType<typeof useTranslations<"trace">>;

export interface BoxLabel {
  title: string;
  material?: string;
  status?: TracedStatus;
}

/** What a box says: of a folded one, its count and whatever all its items share. */
export function labelOf(box: Box, t: Translate): BoxLabel {
  const { count, name, names, kind, lot, activity } = box;
  if (activity) return { title: activity.name ?? t(`kind.${activity.kind}`) };
  if (box.holds === "activities") {
    return {
      title: t("graph.activities", { count, kind: kind ?? "any" }),
      material: name ?? undefined,
    };
  }
  const status = (lot && isUnmade(lot) ? null : box.status) ?? undefined;
  if (lot?.status === "restricted") return { title: t("restricted"), status };
  // A hold must not hide in a mixed box.
  const held = status ? 0 : box.held;
  const isMixed = names > 1 || held > 0;
  return {
    title: lot?.name ?? t("graph.lots", { count }),
    material: isMixed ? t("graph.mixed", { materials: names, held }) : (name ?? undefined),
    status,
  };
}

/** Long names mostly differ at their ends, so the middle is left out. */
export function shortened(text: string, length: number): string {
  const letters = [...text];
  if (letters.length <= length) return text;
  const tail = Math.floor((length - 1) / 2);
  return `${letters.slice(0, length - 1 - tail).join("")}…${letters.slice(-tail).join("")}`;
}
