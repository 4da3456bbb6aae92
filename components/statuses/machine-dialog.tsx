import { Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Machine, Status } from "@/lib/features/statuses/schemas";
import { RecordTrail } from "../audit/record-trail";
import { ServerForm } from "../data/server-form";
import { useCommand } from "../data/use-action";
import { useChoices } from "../data/use-choices";
import { Button } from "../ui/button";
import { Checklist } from "../ui/checklist";
import { Dialog } from "../ui/dialog";
import { SelectField, TextField } from "../ui/field";
import { Section } from "../ui/page";
import { StatusFields, TransitionFields } from "./status-fields";

function replaced<Row>(list: Row[], index: number, next: Row | undefined): Row[] {
  return next ? list.with(index, next) : list.toSpliced(index, 1);
}

/** A renamed status keeps its place in the transitions. */
function withStatus(machine: Machine, index: number, next: Status | undefined): Machine {
  const old = machine.statuses[index]?.name;
  const follow = (name: string): string =>
    name === old && name !== "" ? (next?.name ?? "") : name;
  return {
    ...machine,
    statuses: replaced(machine.statuses, index, next),
    initial: follow(machine.initial),
    transitions: machine.transitions.map(({ verb, from, to }) => ({
      verb,
      from: follow(from),
      to: follow(to),
    })),
  };
}

export function MachineDialog({
  machine,
  onClose,
}: {
  machine: Machine;
  onClose(): void;
}): ReactNode {
  const t = useTranslations();
  const command = useCommand();
  const materials = useChoices("materials");
  const [draft, setDraft] = useState(machine);
  const { statuses, transitions } = draft;
  const names = [...new Set(statuses.map(({ name }) => name))]
    .filter(Boolean)
    .map((value) => ({ value, label: value }));
  const blank: Status = { name: "", colour: "grey", outcome: null, blocks: [] };

  return (
    <Dialog title={machine.name || t("statuses.new")} wide onClose={onClose}>
      <ServerForm
        action={command}
        label={t("ui.save")}
        onSubmit={async () => (await command.run("status.define", draft)) && onClose()}
      >
        {machine.version === 0 && (
          <TextField
            label={t("statuses.name")}
            required
            value={draft.name}
            onChange={(name) => setDraft({ ...draft, name })}
          />
        )}
        <Checklist
          label={t("statuses.materials")}
          hint={t("statuses.materialsHint")}
          choices={materials}
          values={draft.materials}
          onChange={(chosen) => setDraft({ ...draft, materials: chosen })}
        />
        <Section title={t("statuses.statuses")}>
          {statuses.map((status, index) => (
            <StatusFields
              key={index}
              status={status}
              onChange={(next) => setDraft(withStatus(draft, index, next))}
            />
          ))}
          <Button
            icon={Plus}
            className="self-start"
            onClick={() => setDraft({ ...draft, statuses: [...statuses, blank] })}
          >
            {t("statuses.addStatus")}
          </Button>
        </Section>
        <SelectField
          label={t("statuses.initial")}
          required
          none={t("ui.choose")}
          choices={names}
          value={draft.initial}
          onChange={(initial) => setDraft({ ...draft, initial })}
        />
        <Section title={t("statuses.transitions")}>
          {transitions.map((transition, index) => (
            <TransitionFields
              key={index}
              transition={transition}
              statuses={names}
              onChange={(next) =>
                setDraft({ ...draft, transitions: replaced(transitions, index, next) })
              }
            />
          ))}
          <Button
            icon={Plus}
            className="self-start"
            onClick={() =>
              setDraft({ ...draft, transitions: [...transitions, { verb: "", from: "", to: "" }] })
            }
          >
            {t("statuses.addTransition")}
          </Button>
        </Section>
      </ServerForm>
      {machine.version > 0 && <RecordTrail kind="state machine" record={machine.name} />}
    </Dialog>
  );
}
