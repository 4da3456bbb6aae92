import { Ban, Clock, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { DeviceSummary } from "@/lib/features/devices/schemas";
import { isClockWrong } from "@/lib/kernel/device";
import { usePairing } from "../data/tablet";
import { ListTable } from "../transfer/lists/list-export";
import { Badge } from "../ui/badge";
import { useFormat } from "../ui/format";
import { NameButton } from "../ui/name-button";
import type { Column } from "../ui/table";

export function DeviceTable({
  devices,
  serverTime,
  onOpen,
}: {
  devices: readonly DeviceSummary[];
  serverTime: string;
  onOpen(device: DeviceSummary): void;
}): ReactNode {
  const t = useTranslations("devices");
  const format = useFormat();
  const here = usePairing();
  const ageOf = (time: string): string =>
    format.duration(Date.parse(serverTime) - Date.parse(time));

  const columns: Column<DeviceSummary>[] = [
    {
      header: t("name"),
      sortBy: ({ name }) => name,
      cell: (device) => (
        <div className="flex flex-wrap items-center gap-x-2">
          <NameButton onClick={() => onOpen(device)}>{device.name}</NameButton>
          {device.id === here?.id && <Badge tone="info">{t("thisOne")}</Badge>}
          {device.revokedAt && (
            <Badge tone="bad" icon={Ban}>
              {t("revoked")}
            </Badge>
          )}
        </div>
      ),
    },
    {
      header: t("station"),
      sortBy: ({ stationName }) => stationName,
      cell: ({ stationName }) => stationName ?? t("anyStation"),
    },
    {
      header: t("contact"),
      sortBy: ({ contactAt }) => Date.parse(contactAt),
      cell: ({ contactAt }) => (
        <>
          {t("ago", { age: ageOf(contactAt) })}
          <span className="block text-sm text-muted">{format.time(contactAt)}</span>
        </>
      ),
    },
    {
      header: t("outbox"),
      sortBy: ({ unsent }) => unsent,
      cell: ({ unsent, oldestUnsentAt, contactAt }) =>
        unsent === 0 ? (
          t("empty")
        ) : (
          <Badge tone="warn" icon={CloudUpload}>
            {t("unsent", { count: unsent, age: ageOf(oldestUnsentAt ?? contactAt) })}
          </Badge>
        ),
    },
    {
      header: t("clock"),
      sortBy: ({ clockOffsetMs }) => clockOffsetMs && Math.abs(clockOffsetMs),
      cell: ({ clockOffsetMs }) => clockOffsetMs !== null && <ClockCell offsetMs={clockOffsetMs} />,
    },
  ];
  return <ListTable label={t("title")} columns={columns} rows={devices} rowKey={({ id }) => id} />;
}

/** Less than this may be the network's delay. */
const measurableMs = 5_000;

function ClockCell({ offsetMs }: { offsetMs: number }): ReactNode {
  const t = useTranslations("devices");
  const format = useFormat();
  const sizeMs = Math.abs(offsetMs);
  if (sizeMs < measurableMs) return t("clockRight");
  const text = t(offsetMs > 0 ? "behind" : "ahead", { by: format.duration(sizeMs) });
  if (!isClockWrong(offsetMs)) return text;
  return (
    <Badge tone="warn" icon={Clock}>
      {text}
    </Badge>
  );
}
