import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Recipients } from "@/lib/features/alerts/schemas";
import { topics, type Topic } from "@/lib/features/alerts/topics";
import { QueryView } from "../data/query-view";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Card, Section } from "../ui/page";

export function AlertRecipients(): ReactNode {
  const t = useTranslations("alerts");
  const saved = useApi<Recipients>("/api/alerts/recipients");
  const command = useCommand();
  const [typed, setTyped] = useState<Partial<Record<Topic, string>>>({});
  const [done, setDone] = useState<string>();

  function form(recipients: Recipients): ReactNode {
    const textOf = (topic: Topic): string => typed[topic] ?? recipients[topic].join(", ");
    async function save(): Promise<void> {
      const lists = topics.map((topic) => [
        topic,
        textOf(topic)
          .split(/[\s,;]+/)
          .filter(Boolean),
      ]);
      setDone((await command.run("alert.set-recipients", Object.fromEntries(lists)))?.message);
    }
    return (
      <ServerForm action={command} label={t("saveAddresses")} onSubmit={save}>
        <Card className="flex flex-col gap-4 p-4">
          <p className="text-sm text-muted">{t("mailHint")}</p>
          {topics.map((topic) => (
            <TextField
              key={topic}
              label={t(`topic.${topic}`)}
              inputMode="email"
              autoCapitalize="none"
              value={textOf(topic)}
              onChange={(text) => {
                setDone(undefined);
                setTyped({ ...typed, [topic]: text });
              }}
            />
          ))}
        </Card>
        {done && <Notice tone="good">{done}</Notice>}
      </ServerForm>
    );
  }

  return (
    <Section title={t("byMail")}>
      <QueryView query={saved}>{form}</QueryView>
    </Section>
  );
}
