import { ArrowRight, Ban, PencilLine, Undo2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Change, TrailEntry } from "@/lib/features/audit/schemas";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";

export function EntryBadges({ entry }: { entry: TrailEntry }): ReactNode {
  const t = useTranslations("audit.entry");
  return (
    <>
      {entry.status === "refused" && (
        <Badge tone="bad" icon={Ban}>
          {t("refused")}
        </Badge>
      )}
      {entry.isCorrection && (
        <Badge tone="warn" icon={PencilLine}>
          {t("correction")}
        </Badge>
      )}
      {entry.reversedBy !== null && (
        <Badge icon={Undo2}>{t("reversed", { number: entry.reversedBy })}</Badge>
      )}
    </>
  );
}

export function WhoAndWhen({ entry }: { entry: TrailEntry }): ReactNode {
  const t = useTranslations("audit.entry");
  const format = useFormat();
  const { who, login, time, device, deviceTime } = entry;
  return (
    <div className="text-sm text-muted wrap-anywhere">
      <p>
        <span className="font-medium text-ink">{who}</span>
        {login && login !== who && ` (${login})`}
      </p>
      <p className="tabular-nums">{format.exactTime(time)}</p>
      {device && <p>{device}</p>}
      {deviceTime && <p>{t("deviceTime", { time: format.exactTime(deviceTime) })}</p>}
    </div>
  );
}

/** What came of an entry, why, and each value before and after. */
export function EntryEffects({ entry }: { entry: TrailEntry }): ReactNode {
  const t = useTranslations("audit.entry");
  const byRecord = new Map<string, Change[]>();
  for (const change of entry.changes) {
    byRecord.set(change.record, [...(byRecord.get(change.record) ?? []), change]);
  }
  return (
    <div className="flex min-w-0 flex-col gap-1.5 text-[0.9375rem] wrap-anywhere">
      {entry.changes.length === 0 && <p>{entry.message}</p>}
      {entry.reason && <p className="font-medium">{t("reason", { reason: entry.reason })}</p>}
      {entry.notes.length > 0 && <p className="text-muted">{entry.notes.join(" ")}</p>}
      {[...byRecord].map(([record, changes]) => (
        <div key={record} className="flex flex-wrap gap-x-4">
          <span className="font-medium">{record}</span>
          {changes.map((change, index) => (
            <ChangeView key={index} change={change} />
          ))}
        </div>
      ))}
    </div>
  );
}

function ChangeView({ change }: { change: Change }): ReactNode {
  const t = useTranslations("audit.entry");
  const format = useFormat();
  const shown = (value: string | null): string => {
    if (value === null) return t("none");
    return change.unit ? format.quantity(value, change.unit) : value;
  };
  return (
    <span>
      <span className="text-muted">{change.field}</span>{" "}
      {change.old !== null && (
        <>
          {shown(change.old)}{" "}
          <ArrowRight role="img" aria-label={t("changedTo")} className="inline size-4" />{" "}
        </>
      )}
      {shown(change.new)}
    </span>
  );
}
