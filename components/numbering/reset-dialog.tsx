import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { NeedsServer } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useCommand } from "../data/use-action";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import type { Counter } from "./overview";

export function ResetDialog({
  counter,
  onClose,
}: {
  counter: Counter;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("numbering");
  const isOnline = useIsOnline();
  const command = useCommand();
  const [start, setStart] = useState(String(counter.start));

  async function reset(): Promise<void> {
    const input = { counter: counter.code, start: Number(start) };
    if (await command.run("numbering.reset", input)) onClose();
  }

  return (
    <Dialog
      title={t("resetCounter", { code: counter.code })}
      description={t("resetHint")}
      onClose={onClose}
    >
      <Form onSubmit={reset}>
        {!isOnline && <NeedsServer />}
        <TextField
          label={t("start")}
          type="number"
          min={0}
          required
          value={start}
          onChange={setStart}
        />
        {command.error && <Notice tone="bad">{command.error}</Notice>}
        <Button type="submit" variant="primary" busy={command.busy} disabled={!isOnline}>
          {t("reset")}
        </Button>
      </Form>
    </Dialog>
  );
}
