import { X } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Scope, TrailChoices } from "@/lib/features/audit/schemas";
import type { RunSummary } from "@/lib/features/run-records/schemas";
import { limits } from "@/lib/kernel/limits";
import { useApi } from "../data/use-api";
import { dayBound } from "../logs/log-filters";
import { Button } from "../ui/button";
import { CheckboxField, SelectField, TextField, type Choice } from "../ui/field";
import { useFormat } from "../ui/format";
import { href } from "../ui/link";

/** The reader's own calendar day of a moment. */
function dayOf(time: string | undefined, shiftMs = 0): string {
  return time ? new Date(Date.parse(time) + shiftMs).toLocaleDateString("sv-SE") : "";
}

export function ScopeFields({
  scope,
  onChange,
}: {
  scope: Scope;
  onChange(scope: Scope): void;
}): ReactNode {
  const t = useTranslations("audit.filters");
  const format = useFormat();
  const choices = useApi<TrailChoices>("/api/audit/choices", { live: false }).data?.body;
  const runs = useApi<{ runs: RunSummary[] }>(
    href("/api/runs", { equipment: scope.equipment, from: scope.from, to: scope.to }),
    { live: false },
  ).data?.body.runs.map(({ id, name, beganAt }) => ({
    value: id,
    label: [name, format.time(beganAt)].filter(Boolean).join(" · "),
  }));
  const set = (part: keyof Scope, value: string | undefined): void =>
    onChange({ ...scope, [part]: value || undefined });

  function picker(part: "run" | "equipment" | "user" | "action", listed: Choice[] = []): ReactNode {
    const value = scope[part] ?? "";
    const isListed = !value || listed.some((choice) => choice.value === value);
    return (
      <SelectField
        label={t(part)}
        none={t("any")}
        choices={isListed ? listed : [{ value, label: t("linked") }, ...listed]}
        value={value}
        onChange={(next) => set(part, next)}
      />
    );
  }

  return (
    <div className="grid grid-cols-2 items-end gap-3 md:grid-cols-4">
      <TextField
        key={scope.lot}
        label={t("lot")}
        placeholder={t("any")}
        enterKeyHint="search"
        maxLength={limits.nameLength}
        defaultValue={scope.lot}
        onChange={() => {}}
        onKeyDown={({ key, currentTarget }) => key === "Enter" && currentTarget.blur()}
        onBlur={({ target }) => set("lot", target.value.trim())}
      />
      {picker("run", runs)}
      {picker("equipment", choices?.equipment)}
      {picker("user", choices?.users)}
      {picker("action", choices?.actions)}
      <TextField
        label={t("from")}
        type="date"
        defaultValue={dayOf(scope.from)}
        onChange={(day) => set("from", dayBound(day, "00:00"))}
      />
      <TextField
        label={t("to")}
        type="date"
        defaultValue={dayOf(scope.to, -1)}
        onChange={(day) => set("to", dayBound(day, "24:00"))}
      />
      <CheckboxField
        label={t("corrections")}
        checked={scope.corrections === "only"}
        onChange={(isOn) => set("corrections", isOn ? "only" : undefined)}
      />
      {scope.record && (
        <Button icon={X} className="col-span-2" onClick={() => set("record", undefined)}>
          {t("oneRecord")}
        </Button>
      )}
    </div>
  );
}
