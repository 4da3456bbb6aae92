import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { manageArchive, type ArchiveSchedule } from "@/lib/features/archive/schemas";
import { useMay } from "../data/session";
import { Button } from "../ui/button";
import { TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { Card } from "../ui/page";
import { CommandDialog } from "../workflows/command-dialog";

export function ScheduleCard({
  schedule,
  nextAt,
}: {
  schedule: ArchiveSchedule;
  nextAt: string;
}): ReactNode {
  const t = useTranslations("archive.schedule");
  const format = useFormat();
  const mayManage = useMay(manageArchive);
  const [edited, setEdited] = useState<Omit<ArchiveSchedule, "timeZone">>();
  return (
    <Card className="flex min-h-16 items-center justify-between gap-3 px-4 py-2">
      <p>{t("summary", { ...schedule, next: format.time(nextAt) })}</p>
      {mayManage && (
        <Button onClick={() => setEdited({ time: schedule.time, version: schedule.version })}>
          {t("change")}
        </Button>
      )}
      {edited && (
        <CommandDialog
          title={t("title")}
          type="archive.schedule"
          input={edited}
          onClose={() => setEdited(undefined)}
        >
          <TextField
            type="time"
            required
            label={t("time")}
            hint={t("zone", { ...schedule })}
            value={edited.time}
            onChange={(time) => setEdited({ ...edited, time })}
          />
        </CommandDialog>
      )}
    </Card>
  );
}
