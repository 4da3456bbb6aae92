import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { TraceRequest } from "@/lib/features/genealogy/schemas";
import { minuteMs } from "@/lib/kernel/dates";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { CheckboxField, Form, TextField } from "../ui/field";

type Options = Pick<TraceRequest, "asOf" | "reversed" | "silentSince">;

/** As a `datetime-local` field holds it: to the minute, in the reader's own time zone. */
function localMinute(time: string | undefined): string {
  const moment = new Date(time ?? "");
  if (Number.isNaN(+moment)) return "";
  return new Date(+moment - moment.getTimezoneOffset() * minuteMs).toISOString().slice(0, 16);
}

function instant(minute: string, seconds: string): string | undefined {
  return minute ? new Date(`${minute}:${seconds}`).toISOString() : undefined;
}

export function TraceOptions({
  options,
  onChange,
  onClose,
}: {
  options: Options;
  onChange(options: Options): void;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("trace.options");
  const [asOf, setAsOf] = useState(localMinute(options.asOf));
  const [silentSince, setSilentSince] = useState(localMinute(options.silentSince));
  const [reversed, setReversed] = useState(options.reversed ?? false);
  const timeField = { type: "datetime-local", min: "1900-01-01T00:00", max: "9999-12-30T00:00" };

  function apply(): void {
    onChange({ asOf: instant(asOf, "59.999"), silentSince: instant(silentSince, "00"), reversed });
    onClose();
  }

  return (
    <Dialog title={t("title")} onClose={onClose}>
      <Form onSubmit={apply}>
        <TextField
          {...timeField}
          label={t("asOf")}
          hint={t("asOfHint")}
          value={asOf}
          onChange={setAsOf}
        />
        <CheckboxField label={t("reversed")} checked={reversed} onChange={setReversed} />
        <TextField
          {...timeField}
          label={t("silentSince")}
          hint={t("silentHint")}
          value={silentSince}
          onChange={setSilentSince}
        />
        <Button type="submit" variant="primary" size="large">
          {t("apply")}
        </Button>
      </Form>
    </Dialog>
  );
}
