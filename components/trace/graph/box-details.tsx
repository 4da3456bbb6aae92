import clsx from "clsx";
import { History, UnfoldVertical, Waypoints, X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Activity, Link, Trace, TracedLot } from "@/lib/features/genealogy/schemas";
import { dayMs } from "@/lib/kernel/dates";
import { Button, LinkButton } from "../../ui/button";
import { useFormat } from "../../ui/format";
import { href } from "../../ui/link";
import { LotStatusBadge } from "../../ui/lot-status";
import { cardClass, Facts } from "../../ui/page";
import { lotTraceHref } from "../address";
import { labelOf } from "./box-label";
import { itemsPerOpening, type Box } from "./fold";

const listedLinks = 8;

/** A day either side shows what ran before and after, which is where carry-over comes from. */
function runsAround({ equipment, endedAt }: Activity, beganAt: string): string {
  const shifted = (time: string, byMs: number): string =>
    new Date(Date.parse(time) + byMs).toISOString();
  return href("/runs", {
    equipment,
    from: shifted(beganAt, -dayMs),
    to: shifted(endedAt ?? beganAt, dayMs),
  });
}

export function BoxDetails({
  box,
  trace,
  onOpen,
  onClose,
}: {
  box: Box;
  trace: Trace;
  onOpen(): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("trace");
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    panel.current?.scrollIntoView({ block: "nearest" });
  }, []);
  const { title, material } = labelOf(box, t);
  const count = box.items.length;
  const isFolded = count > 1 || box.isBeyond;
  const { lot, activity } = isFolded ? {} : box.items[0];

  return (
    <aside
      ref={panel}
      aria-label={t("details.title")}
      className={clsx(cardClass, "flex scroll-mb-4 flex-col gap-3 p-4")}
    >
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="min-w-0 flex-1 basis-40 text-lg font-semibold wrap-anywhere">
          {title}
          {isFolded && material && <span className="font-normal text-muted"> · {material}</span>}
        </h2>
        {isFolded && (
          <Button variant="primary" icon={UnfoldVertical} onClick={onOpen}>
            {box.isBeyond
              ? t("details.further")
              : t(count > itemsPerOpening + 1 ? "details.openSome" : "details.openAll", {
                  count: itemsPerOpening,
                })}
          </Button>
        )}
        {lot && (
          <LinkButton
            variant="primary"
            icon={Waypoints}
            href={lotTraceHref(lot.name, trace.direction)}
          >
            {t("details.traceFromHere")}
          </LinkButton>
        )}
        {activity?.kind === "run" && (
          <LinkButton variant="primary" icon={History} href={href("/run", { id: activity.id })}>
            {t("details.openRun")}
          </LinkButton>
        )}
        {activity?.equipment && activity.beganAt && (
          <LinkButton href={runsAround(activity, activity.beganAt)}>
            {t("details.runsAround")}
          </LinkButton>
        )}
        <Button variant="quiet" icon={X} aria-label={t("details.close")} onClick={onClose} />
      </div>
      {isFolded && <p className="text-muted">{t("details.folded")}</p>}
      {lot && <LotFacts lot={lot} />}
      {activity && <ActivityFacts activity={activity} links={trace.links} />}
    </aside>
  );
}

function LotFacts({ lot }: { lot: TracedLot }): ReactNode {
  const t = useTranslations("trace.field");
  const format = useFormat();
  return (
    <Facts
      facts={[
        [t("material"), lot.material],
        [
          t("stock"),
          lot.quantity === null ? t("notRecorded") : format.quantity(lot.quantity, lot.unit),
        ],
        [t("status"), <LotStatusBadge key="status" status={lot.status} />],
        [t("location"), lot.location?.replaceAll("/", " / ")],
        [t("container"), lot.parent],
        [t("supplier"), lot.supplier],
        [t("number"), lot.number],
        [t("expires"), lot.expires && format.date(lot.expires)],
        [t(`origin.${lot.origin}`), format.time(lot.createdAt)],
      ]}
    />
  );
}

function ActivityFacts({ activity, links }: { activity: Activity; links: Link[] }): ReactNode {
  const t = useTranslations("trace.field");
  const format = useFormat();

  function listed(role: Link["role"]): ReactNode {
    const own = links.filter((link) => link.activity === activity.id && link.role === role);
    if (own.length === 0) return null;
    return (
      <ul>
        {own.slice(0, listedLinks).map(({ lot, quantity, unit, into }, index) => (
          <li key={index}>
            {lot}
            {quantity !== null && `: ${format.quantity(quantity, unit)}`}
            {into !== null && ` ${t("into", { lot: into })}`}
          </li>
        ))}
        {own.length > listedLinks && <li>{t("more", { count: own.length - listedLinks })}</li>}
      </ul>
    );
  }

  return (
    <Facts
      facts={[
        [t("equipment"), activity.equipment?.replaceAll("/", " / ")],
        [t("began"), activity.beganAt && format.time(activity.beganAt)],
        [t("ended"), activity.endedAt && format.time(activity.endedAt)],
        [t("inputs"), listed("input")],
        [t("outputs"), listed("output")],
      ]}
    />
  );
}
