import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Rules, SigningSetUp, Slot } from "@/lib/features/signatures/scenario";
import { builtInRoles } from "@/lib/kernel/actor";
import { limits } from "@/lib/kernel/limits";
import { useRoleName } from "../identity/role-name";
import { CheckboxField, Field, SelectField, TextField } from "../ui/field";
import { ListEditor } from "../workflows/list-editor";

const newSlot = (meaning: string, rank: number): Slot => ({
  role: "supervisor",
  meaning,
  rank,
  needsComment: false,
  excludesAuthors: true,
});

export function newRules(meaning: string): Rules {
  return { slots: [newSlot(meaning, 1)], mayReject: true, allowsOffline: true, limitMinutes: null };
}

/** Who signs, in which order, and on what terms. */
export function RulesFields({
  rules,
  setUp,
  onChange,
}: {
  rules: Rules;
  setUp: SigningSetUp;
  onChange(rules: Rules): void;
}): ReactNode {
  const t = useTranslations("scenarios.rules");
  const edit = (change: Partial<Rules>): void => onChange({ ...rules, ...change });
  const lastRank = Math.max(0, ...rules.slots.map(({ rank }) => rank));
  return (
    <>
      <ListEditor
        items={rules.slots}
        title={(number) => t("slot", { number })}
        addLabel={t("addSlot")}
        blank={() => newSlot("", Math.min(lastRank + 1, limits.slotsPerScenario))}
        onChange={(slots) => edit({ slots })}
      >
        {(slot, change) => <SlotFields slot={slot} setUp={setUp} onChange={change} />}
      </ListEditor>
      <div className="grid items-start gap-x-4 sm:grid-cols-2">
        <div>
          <CheckboxField
            label={t("mayReject")}
            checked={rules.mayReject}
            onChange={(mayReject) => edit({ mayReject })}
          />
          <CheckboxField
            label={t("allowsOffline")}
            checked={rules.allowsOffline}
            onChange={(allowsOffline) => edit({ allowsOffline })}
          />
        </div>
        <TextField
          label={t("limit")}
          hint={t("limitHint")}
          type="number"
          min={1}
          value={rules.limitMinutes ?? ""}
          onChange={(typed) => edit({ limitMinutes: typed === "" ? null : Number(typed) })}
        />
      </div>
    </>
  );
}

function SlotFields({
  slot,
  setUp,
  onChange,
}: {
  slot: Slot;
  setUp: SigningSetUp;
  onChange(change: Partial<Slot>): void;
}): ReactNode {
  const t = useTranslations("scenarios.rules");
  const roleName = useRoleName();
  const ranks = Array.from({ length: limits.slotsPerScenario }, (_, index) => String(index + 1));
  // Someone who has left is no longer offered, but stays in sight until the slot is changed.
  const people =
    slot.user && !setUp.people.some(({ login }) => login === slot.user)
      ? [...setUp.people, { login: slot.user, name: slot.user }]
      : setUp.people;

  function choose(value: string): void {
    const name = value.slice("role:".length);
    const isRole = value.startsWith("role:");
    onChange({ role: isRole ? name : undefined, user: isRole ? undefined : name });
  }

  return (
    <>
      <div className="grid gap-3 sm:grid-cols-[2fr_2fr_1fr]">
        <Field label={t("signer")}>
          {(control) => (
            <select
              {...control}
              value={slot.user ? `user:${slot.user}` : `role:${slot.role}`}
              onChange={(event) => choose(event.target.value)}
            >
              <optgroup label={t("roles")}>
                {[...builtInRoles, ...setUp.roles].map((role) => (
                  <option key={role} value={`role:${role}`}>
                    {roleName(role)}
                  </option>
                ))}
              </optgroup>
              <optgroup label={t("people")}>
                {people.map(({ login, name }) => (
                  <option key={login} value={`user:${login}`}>{`${name} (${login})`}</option>
                ))}
              </optgroup>
            </select>
          )}
        </Field>
        <TextField
          label={t("meaning")}
          placeholder={t("meaningExample")}
          required
          maxLength={limits.nameLength}
          value={slot.meaning}
          onChange={(meaning) => onChange({ meaning })}
        />
        <SelectField
          label={t("rank")}
          choices={ranks.map((rank) => ({ value: rank, label: rank }))}
          value={String(slot.rank)}
          onChange={(rank) => onChange({ rank: Number(rank) })}
        />
      </div>
      <div className="flex flex-wrap gap-x-6">
        <CheckboxField
          label={t("excludesAuthors")}
          checked={slot.excludesAuthors}
          onChange={(excludesAuthors) => onChange({ excludesAuthors })}
        />
        <CheckboxField
          label={t("needsComment")}
          checked={slot.needsComment}
          onChange={(needsComment) => onChange({ needsComment })}
        />
      </div>
    </>
  );
}
