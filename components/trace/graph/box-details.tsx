import clsx from "clsx";
import { FileText, History, UnfoldHorizontal, UnfoldVertical, Waypoints, X } from "lucide-react";
import { useEffect, useRef, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  further,
  hasPage,
  itemsPerOpening,
  mostOpenings,
  type Box,
} from "@/lib/features/genealogy/graph/schemas";
import type { Activity } from "@/lib/features/genealogy/schemas";
import { dayMs } from "@/lib/kernel/dates";
import { Button, LinkButton } from "../../ui/button";
import { href } from "../../ui/link";
import { cardClass } from "../../ui/page";
import { named, traceHref, type TraceAddress } from "../address";
import { MarkBadge } from "../mark-badge";
import { BoxFacts } from "./box-facts";
import { labelOf } from "./box-label";
import { beside, type Placed } from "./use-placed";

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

/** The lots to trace from. A run stands for those that it leads to, once each has a box. */
function startsOf(box: Box, placed: Placed, { direction }: TraceAddress): string[] {
  const onward = direction === "forward" ? "outputs" : "inputs";
  const boxes = box.activity ? beside(placed, box, onward).map((each) => each.box) : [box];
  const names = boxes.flatMap(({ lot }) => (lot && hasPage(lot) ? lot.name : []));
  return names.length === boxes.length ? [...new Set(names)] : [];
}

export function BoxDetails({
  box,
  placed,
  address,
  onOpen,
  onClose,
}: {
  box: Box;
  placed: Placed;
  address: TraceAddress;
  onOpen(id: string): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("trace");
  const panel = useRef<HTMLElement>(null);
  useEffect(() => {
    panel.current?.scrollIntoView({ block: "nearest" });
  }, []);
  const { title, material } = labelOf(box, t);
  const { count, lot, activity } = box;
  const mayOpen = count > 1 && (address.open?.length ?? 0) < mostOpenings;
  const starts = startsOf(box, placed, address);
  const isRecordedRun = activity?.kind === "run" && !activity.unconfirmed;

  return (
    <aside
      ref={panel}
      aria-label={t("details.title")}
      className={clsx(cardClass, "flex scroll-mb-4 flex-col gap-3 p-4")}
    >
      <div className="flex flex-wrap items-center gap-2">
        <h2 className="min-w-0 flex-1 basis-40 text-lg font-semibold wrap-anywhere">
          {title}
          {count > 1 && material && (
            <span className="font-normal text-muted"> · {material}</span>
          )}{" "}
          {box.mark && <MarkBadge {...{ [box.mark]: true }} />}
        </h2>
        {mayOpen && (
          <Button variant="primary" icon={UnfoldVertical} onClick={() => onOpen(box.id)}>
            {t(count > itemsPerOpening + 1 ? "details.openSome" : "details.openAll", {
              count: itemsPerOpening,
            })}
          </Button>
        )}
        {mayOpen && box.isFar && (
          <Button icon={UnfoldHorizontal} onClick={() => onOpen(further)}>
            {t("details.further")}
          </Button>
        )}
        {starts.length > 0 && (
          <LinkButton
            variant="primary"
            icon={Waypoints}
            href={traceHref({ ...address, ...named(...starts), open: [] })}
          >
            {t("details.traceFromHere")}
          </LinkButton>
        )}
        {lot && hasPage(lot) && (
          <LinkButton icon={FileText} href={href("/lots", { lot: lot.name })}>
            {t("details.openLot")}
          </LinkButton>
        )}
        {isRecordedRun && (
          <LinkButton icon={History} href={href("/run", { id: activity.id })}>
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
      {count > 1 && (
        <p className="text-muted">
          {t(box.isFar ? "details.far" : "details.folded")} {!mayOpen && t("details.full")}
        </p>
      )}
      <BoxFacts box={box} placed={placed} />
    </aside>
  );
}
