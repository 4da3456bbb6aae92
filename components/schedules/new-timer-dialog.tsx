import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { CommandType } from "@/lib/features/logs/schemas";
import { limits } from "@/lib/kernel/limits";
import { api } from "../data/api";
import { withSendingId } from "../data/sending-id";
import { NeedsServer, QueryView } from "../data/query-view";
import { useIsOnline } from "../data/tablet";
import { useAction } from "../data/use-action";
import { useApi } from "../data/use-api";
import { DocumentForm } from "../logs/document/document-form";
import { blank } from "../logs/document/shape";
import { Button } from "../ui/button";
import { Dialog } from "../ui/dialog";
import { Form, SelectField, TextField } from "../ui/field";
import { Notice } from "../ui/notice";
import { Section } from "../ui/page";
import { blankWhen, ruleOf, WhenFields } from "./when-fields";

/** The catalogue lists each type's newest version first. */
function schedulable(types: readonly CommandType[]): CommandType[] {
  return types.filter(
    ({ type, needsSecret }, index) =>
      !needsSecret && type !== "timer.cancel" && types[index - 1]?.type !== type,
  );
}

export function NewTimerDialog({ onClose }: { onClose(): void }): ReactNode {
  const t = useTranslations();
  const isOnline = useIsOnline();
  const catalogue = useApi<{ types: CommandType[] }>("/api/command-types", { live: false });
  const [name, setName] = useState("");
  const [when, setWhen] = useState(blankWhen);
  const [picked, setPicked] = useState<CommandType>();
  const [input, setInput] = useState<unknown>();
  const create = useAction(async () => {
    const command = { type: picked?.type, version: picked?.version, input };
    const timer = { name, command, rule: ruleOf(when), timeZone: when.timeZone };
    await withSendingId(timer, (id) => api("/api/timers", { body: { id, ...timer } }));
    onClose();
  });
  const pick = (command: CommandType | undefined): void => {
    setPicked(command);
    setInput(command && blank(command.schema, command.schema));
    create.clear();
  };

  return (
    <Dialog wide title={t("schedules.new")} description={t("schedules.newHint")} onClose={onClose}>
      <QueryView query={catalogue}>
        {({ types }) => (
          <Form onSubmit={create.run}>
            {!isOnline && <NeedsServer />}
            <div className="grid gap-3 sm:grid-cols-2">
              <TextField
                label={t("schedules.name")}
                required
                value={name}
                maxLength={limits.nameLength}
                onChange={setName}
              />
              <SelectField
                label={t("schedules.command")}
                required
                none={t("ui.choose")}
                value={picked?.type ?? ""}
                choices={schedulable(types).map(({ type, name: label }) => ({
                  value: type,
                  label,
                }))}
                onChange={(next) => pick(types.find(({ type }) => type === next))}
              />
            </div>
            <WhenFields when={when} onChange={setWhen} fieldError={create.fieldError} />
            {picked && (
              <Section title={picked.name}>
                <DocumentForm
                  key={picked.type}
                  schema={picked.schema}
                  value={input}
                  onChange={setInput}
                  fieldError={(path) =>
                    create.refusal?.body.code === "input.invalid"
                      ? create.fieldError(path)
                      : undefined
                  }
                />
              </Section>
            )}
            {create.error && <Notice tone="bad">{create.error}</Notice>}
            <Button
              type="submit"
              variant="primary"
              className="self-end"
              busy={create.busy}
              disabled={!isOnline}
            >
              {t("schedules.set")}
            </Button>
          </Form>
        )}
      </QueryView>
    </Dialog>
  );
}
