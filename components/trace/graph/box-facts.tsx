import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Box } from "@/lib/features/genealogy/graph/schemas";
import { isRestricted } from "@/lib/features/genealogy/schemas";
import { useFormat } from "../../ui/format";
import { LotStatusBadge } from "../../ui/lot-status";
import { Facts } from "../../ui/page";
import { labelOf } from "./box-label";
import { beside, type Placed } from "./use-placed";

const listedNeighbours = 8;

/** They also say in words what the box's arrows show. */
export function BoxFacts({ box, placed }: { box: Box; placed: Placed }): ReactNode {
  const t = useTranslations("trace");
  const format = useFormat();
  const { lot, activity } = box;
  const { status } = labelOf(box, t);

  function listed(side: "inputs" | "outputs"): [string, ReactNode] {
    const neighbours = beside(placed, box, side);
    const unlisted = neighbours.length - listedNeighbours;
    const list = (
      <ul>
        {neighbours.slice(0, listedNeighbours).map(({ label, text }, index) => (
          <li key={index}>{text ? `${label.title}: ${text}` : label.title}</li>
        ))}
        {unlisted > 0 && <li>{t("field.more", { count: unlisted })}</li>}
      </ul>
    );
    return [t(`field.${box.holds}.${side}`), neighbours.length > 0 ? list : null];
  }

  const stock =
    lot?.quantity === null && status !== "restricted"
      ? t("field.notRecorded")
      : lot?.quantity && format.quantity(lot.quantity, lot.unit);
  return (
    <Facts
      facts={[
        [t("field.material"), lot?.material],
        [t("field.stock"), stock],
        [t("field.status"), status && <LotStatusBadge key="status" status={status} />],
        [t("field.location"), lot?.location?.replaceAll("/", " / ")],
        [
          t("field.container"),
          lot?.parent && isRestricted(lot.parent) ? t("restricted") : lot?.parent,
        ],
        [t("field.supplier"), lot?.supplier],
        [t("field.number"), lot?.number],
        [t("field.expires"), lot?.expires && format.date(lot.expires)],
        [t(`field.origin.${lot?.origin ?? "made"}`), lot?.createdAt && format.time(lot.createdAt)],
        [t("field.equipment"), activity?.equipment?.replaceAll("/", " / ")],
        [t("field.began"), activity?.beganAt && format.time(activity.beganAt)],
        [t("field.ended"), activity?.endedAt && format.time(activity.endedAt)],
        listed("inputs"),
        listed("outputs"),
      ]}
    />
  );
}
