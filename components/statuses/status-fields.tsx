import { Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import {
  blockable,
  statusColours,
  statusOutcomes,
  type Status,
  type Transition,
} from "@/lib/features/statuses/schemas";
import { Button } from "../ui/button";
import { Checklist } from "../ui/checklist";
import { SelectField, TextField, type Choice } from "../ui/field";

const rowClass = "grid items-end gap-3 sm:grid-cols-[1fr_1fr_1fr_auto]";

/** With no new value, the row is removed. */
type Change<Row> = (next?: Row) => void;

export function StatusFields({
  status,
  onChange,
}: {
  status: Status;
  onChange: Change<Status>;
}): ReactNode {
  const t = useTranslations("statuses");
  const choices = (group: string, values: readonly string[]): Choice[] =>
    values.map((value) => ({ value, label: t(`${group}.${value}`) }));
  return (
    <div className="flex flex-col gap-2 rounded-lg border p-3">
      <div className={rowClass}>
        <TextField
          label={t("status")}
          required
          value={status.name}
          onChange={(name) => onChange({ ...status, name })}
        />
        <SelectField
          label={t("colour")}
          choices={choices("colours", statusColours)}
          value={status.colour}
          onChange={(colour) => onChange({ ...status, colour: colour as Status["colour"] })}
        />
        <SelectField
          label={t("outcome")}
          none={t("undecided")}
          choices={choices("outcomes", statusOutcomes)}
          value={status.outcome ?? ""}
          onChange={(outcome) =>
            onChange({ ...status, outcome: (outcome || null) as Status["outcome"] })
          }
        />
        <Button
          variant="quiet"
          icon={Trash2}
          aria-label={t("remove", { name: status.name })}
          onClick={() => onChange()}
        />
      </div>
      <Checklist
        label={t("blocks")}
        choices={choices("behaviours", blockable)}
        values={status.blocks}
        onChange={(blocks) => onChange({ ...status, blocks: blocks as Status["blocks"] })}
      />
    </div>
  );
}

export function TransitionFields({
  transition,
  statuses,
  onChange,
}: {
  transition: Transition;
  statuses: Choice[];
  onChange: Change<Transition>;
}): ReactNode {
  const t = useTranslations();
  return (
    <div className={rowClass}>
      <TextField
        label={t("statuses.verb")}
        required
        value={transition.verb}
        onChange={(verb) => onChange({ ...transition, verb })}
      />
      {(["from", "to"] as const).map((end) => (
        <SelectField
          key={end}
          label={t(`statuses.${end}`)}
          required
          none={t("ui.choose")}
          choices={statuses}
          value={transition[end]}
          onChange={(name) => onChange({ ...transition, [end]: name })}
        />
      ))}
      <Button
        variant="quiet"
        icon={Trash2}
        aria-label={t("statuses.remove", { name: transition.verb })}
        onClick={() => onChange()}
      />
    </div>
  );
}
