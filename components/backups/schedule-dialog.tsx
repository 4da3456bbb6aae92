import { useState, type ReactNode } from "react";
import { useLocale, useTranslations } from "use-intl";
import { intervalsHours, mostKept, type BackupStanding } from "@/lib/features/backups/schemas";
import { hourMs } from "@/lib/kernel/dates";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { CheckboxField, SelectField, TextField } from "../ui/field";

export function ScheduleDialog({
  standing: { settings, timeZone },
  onClose,
}: {
  standing: BackupStanding;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("backups");
  const clock = new Intl.DateTimeFormat(useLocale(), { timeStyle: "short", timeZone: "UTC" });
  const command = useCommand();
  const [version] = useState(settings.version);
  const [isScheduled, setIsScheduled] = useState(settings.isScheduled);
  const [everyHours, setEveryHours] = useState(String(settings.everyHours));
  const [atHour, setAtHour] = useState(String(settings.atHour));
  const [keep, setKeep] = useState(String(settings.keep));

  async function save(): Promise<void> {
    const numbers = { everyHours: Number(everyHours), atHour: Number(atHour), keep: Number(keep) };
    if (await command.run("backup.configure", { isScheduled, ...numbers, version })) onClose();
  }
  return (
    <Dialog title={t("schedule")} onClose={onClose}>
      <ServerForm action={command} label={t("save")} onSubmit={save}>
        <CheckboxField label={t("isScheduled")} checked={isScheduled} onChange={setIsScheduled} />
        <SelectField
          label={t("every")}
          disabled={!isScheduled}
          value={everyHours}
          onChange={setEveryHours}
          choices={intervalsHours.map((count) => ({
            value: String(count),
            label: t("hours", { count }),
          }))}
        />
        <SelectField
          label={t("at")}
          hint={t("atHint", { timeZone })}
          disabled={!isScheduled}
          value={atHour}
          onChange={setAtHour}
          choices={Array.from({ length: 24 }, (_, hour) => ({
            value: String(hour),
            label: clock.format(hour * hourMs),
          }))}
        />
        <TextField
          label={t("keep")}
          hint={t("keepHint")}
          error={command.fieldError("keep")}
          type="number"
          min={1}
          max={mostKept}
          required
          value={keep}
          onChange={setKeep}
        />
      </ServerForm>
    </Dialog>
  );
}
