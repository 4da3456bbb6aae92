import type { useTranslations } from "use-intl";
import type { LotStatus } from "@/lib/features/lots/schemas";
import type { Box } from "./fold";

export type Translate = ReturnType<typeof useTranslations<"trace">>;

export interface BoxLabel {
  title: string;
  material?: string;
  status?: LotStatus;
}

/** What a box says: of a folded one, its count and whatever all its items share. */
export function labelOf({ items, isBeyond }: Box, t: Translate): BoxLabel {
  const lots = items.flatMap(({ lot }) => lot ?? []);
  if (isBeyond) return { title: t("graph.beyond", { count: lots.length }) };
  const [{ lot, activity }] = items;
  const count = items.length;

  if (activity) {
    const isAlike = items.every((item) => item.activity?.name === activity.name);
    const name = isAlike ? activity.name : null;
    if (count === 1) return { title: name ?? t(`kind.${activity.kind}`) };
    const kind = items.every((item) => item.activity?.kind === activity.kind)
      ? activity.kind
      : "any";
    return { title: t("graph.activities", { count, kind }), material: name ?? undefined };
  }
  const materials = new Set(lots.map(({ material }) => material)).size;
  // A hold must not hide in a mixed box.
  const held = lots.filter(({ status }) => status === "hold").length;
  const status = lots.every((each) => each.status === lot.status) ? lot.status : undefined;
  const mixed = t("graph.mixed", { materials, held: status ? 0 : held });
  return {
    title: count === 1 ? lot.name : t("graph.lots", { count }),
    material: materials === 1 && status ? (lot.material ?? undefined) : mixed,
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
