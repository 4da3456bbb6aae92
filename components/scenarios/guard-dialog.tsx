import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Guard, SigningSetUp } from "@/lib/features/signatures/scenario";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useApi } from "../data/use-api";
import { useRequestText } from "../signing/request-text";
import { Dialog } from "../ui/dialog";
import { SelectField } from "../ui/field";

/** With a version, it is a guard that exists, whose action and record stay as they are. */
export function GuardDialog({
  guard,
  setUp: { points, scenarios, guards },
  onClose,
}: {
  guard: Partial<Guard>;
  setUp: SigningSetUp;
  onClose(): void;
}): ReactNode {
  const t = useTranslations("scenarios.guards");
  const text = useRequestText();
  const command = useCommand();
  const [action, setAction] = useState(guard.action ?? "");
  const [record, setRecord] = useState(guard.record ?? "");
  const [scenario, setScenario] = useState(guard.scenario ?? "");
  const [isSignOff, setIsSignOff] = useState(guard.isSignOff ?? true);
  const kind = points.find((point) => point.action === action)?.recordKind;
  const records = useApi<{ records: { code: string; name: string }[] }>(
    kind ? `/api/scenarios/records/${kind}` : null,
  );
  const exists = guard.version !== undefined;
  const replaced = guards.find((each) => each.action === action && (each.record ?? "") === record);

  async function save(): Promise<void> {
    const input = {
      action,
      record: record || undefined,
      scenario,
      isSignOff: action === "run.end" && isSignOff,
      version: guard.version ?? replaced?.version ?? 0,
    };
    if (await command.run("guard.set", input)) onClose();
  }

  return (
    <Dialog title={t(exists ? "edit" : "new")} onClose={onClose}>
      <ServerForm
        action={command}
        label={t(replaced && !exists ? "replace" : "save")}
        onSubmit={save}
      >
        <SelectField
          label={t("action")}
          none={t("choose")}
          required
          disabled={exists}
          choices={points
            .map((point) => ({ value: point.action, label: text.action(point.action) }))
            .toSorted((a, b) => a.label.localeCompare(b.label))}
          value={action}
          onChange={(chosen) => {
            setAction(chosen);
            setRecord("");
          }}
        />
        {kind && (
          <SelectField
            label={t(`kind.${kind}`)}
            none={t("all")}
            disabled={exists}
            choices={(records.data?.body.records ?? []).map(({ code, name }) => ({
              value: code,
              label: name,
            }))}
            value={record}
            onChange={setRecord}
          />
        )}
        <SelectField
          label={t("scenario")}
          none={t("choose")}
          required
          choices={scenarios.map(({ code, name }) => ({ value: code, label: name }))}
          value={scenario}
          onChange={setScenario}
        />
        {action === "run.end" && (
          <SelectField
            label={t("when")}
            hint={t(isSignOff ? "afterHint" : "beforeHint")}
            choices={["after", "before"].map((value) => ({ value, label: t(value) }))}
            value={isSignOff ? "after" : "before"}
            onChange={(value) => setIsSignOff(value === "after")}
          />
        )}
      </ServerForm>
    </Dialog>
  );
}
