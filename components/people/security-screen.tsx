"use client";

import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { policyRanges, type Policy } from "@/lib/features/identity/schemas";
import { AlertRecipients } from "../alerts/alert-recipients";
import { QueryView } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { contactServer } from "../identity/contact-server";
import { CheckboxField, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Card, Page, Section } from "../ui/page";

type Saved = Policy & { version: number };
type Edits = Partial<Record<keyof Saved, string | number | boolean>>;

export function SecurityScreen(): ReactNode {
  const t = useTranslations("security");
  const settings = useApi<Saved>("/api/security-settings");
  return (
    <Page title={t("title")} width="narrow">
      <QueryView query={settings}>{(saved) => <SettingsForm saved={saved} />}</QueryView>
      <AlertRecipients />
    </Page>
  );
}

function SettingsForm({ saved }: { saved: Saved }): ReactNode {
  const t = useTranslations("security");
  const command = useCommand();
  const [edits, setEdits] = useState<Edits>({});
  const [done, setDone] = useState<string>();
  const shown = { ...saved, ...edits };

  function edit(change: Edits): void {
    setDone(undefined);
    setEdits({ ...edits, ...change });
  }

  async function save(): Promise<void> {
    const entries = Object.entries(edits).map(([name, value]) => [
      name,
      typeof value === "string" ? Number(value) : value,
    ]);
    const input = { ...Object.fromEntries(entries), version: saved.version } as Partial<Saved>;
    const result = await command.run("security.configure", input);
    setDone(result?.message);
    contactServer().catch(() => {});
  }

  const number = (name: keyof typeof policyRanges): ReactNode => (
    <TextField
      label={t(`${name}.label`)}
      hint={t(`${name}.hint`)}
      type="number"
      inputMode="numeric"
      min={policyRanges[name][0]}
      max={policyRanges[name][1]}
      required
      value={String(shown[name])}
      error={command.fieldError(name)}
      onChange={(value) => edit({ [name]: value })}
    />
  );
  const toggle = (name: "offlineLogin" | "offlineSigning"): ReactNode => (
    <CheckboxField
      label={t(name)}
      checked={shown[name] === true}
      onChange={(value) => edit({ [name]: value })}
    />
  );

  return (
    <ServerForm action={command} label={t("save")} onSubmit={save}>
      <Section title={t("passwords")}>
        <Card className="grid gap-4 p-4 sm:grid-cols-2">
          {number("passwordLength")}
          {number("passwordDays")}
          {number("failuresToLock")}
          {number("idleMinutes")}
        </Card>
      </Section>
      <Section title={t("offline")}>
        <Card className="flex flex-col gap-2 p-4">
          <p className="text-sm text-muted">{t("risk")}</p>
          {toggle("offlineLogin")}
          {toggle("offlineSigning")}
          {number("offlineHours")}
        </Card>
      </Section>
      {done && <Notice tone="good">{done}</Notice>}
    </ServerForm>
  );
}
