import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Overview, RecallRecord } from "@/lib/features/recall/schemas";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { Dialog } from "../ui/dialog";
import { CheckboxField, TextAreaField, TextField } from "../ui/field";
import { useFormat } from "../ui/format";
import { recallHref } from "./address";

function scopeOf({ subject: { lots, total, ...scope }, roots }: Overview): object {
  if (roots.length > 0) return { lots: roots };
  return Object.fromEntries(Object.entries(scope).filter(([, value]) => value !== null));
}

export function RecordDialog({
  kind,
  overview,
  startedAt,
  onClose,
}: {
  kind: "mock" | "open";
  overview: Overview;
  startedAt: string;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("recall");
  const format = useFormat();
  const router = useRouter();
  const command = useCommand();
  const isMock = kind === "mock";
  const [reason, setReason] = useState(isMock ? t("mock.usualReason") : "");
  const [askedAt, setAskedAt] = useState("");
  const { inStock, inProcess, unknown } = overview.summary;

  async function send(): Promise<void> {
    const clock = isMock && { startedAt: askedAt ? new Date(askedAt).toISOString() : startedAt };
    const result = await command.run(`recall.${kind}`, { ...scopeOf(overview), reason, ...clock });
    if (result) router.push(recallHref({ recall: String(result.output?.recall) }));
  }

  return (
    <Dialog
      title={t(`${kind}.title`)}
      description={t(`${kind}.description`, { count: inStock + inProcess + unknown })}
      onClose={onClose}
    >
      <ServerForm
        action={command}
        label={t(`${kind}.submit`)}
        variant={isMock ? "primary" : "danger"}
        onSubmit={send}
      >
        <TextAreaField label={t("reason")} required value={reason} onChange={setReason} />
        {isMock && (
          <TextField
            label={t("mock.askedAt")}
            hint={t("mock.askedAtHint", { time: format.time(startedAt) })}
            type="datetime-local"
            value={askedAt}
            onChange={setAskedAt}
          />
        )}
      </ServerForm>
    </Dialog>
  );
}

export function CloseDialog({
  record,
  onClose,
}: {
  record: RecallRecord;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("recall");
  const command = useCommand();
  const [reason, setReason] = useState("");
  const [releases, setReleases] = useState(false);

  async function send(): Promise<void> {
    const input = { recall: record.number, reason, remainingStock: releases ? "release" : "hold" };
    if (await command.run("recall.close", input)) onClose();
  }

  return (
    <Dialog
      title={t("close.title", { number: String(record.number) })}
      description={t("close.description")}
      onClose={onClose}
    >
      <ServerForm action={command} label={t("close.submit")} onSubmit={send}>
        <TextAreaField label={t("reason")} required value={reason} onChange={setReason} />
        <CheckboxField label={t("close.release")} checked={releases} onChange={setReleases} />
      </ServerForm>
    </Dialog>
  );
}
