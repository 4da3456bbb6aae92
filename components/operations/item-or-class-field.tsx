import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { classesWithin } from "@/lib/features/classes/replica";
import type { ClassKind } from "@/lib/features/classes/schemas";
import { useCatalog, type Catalog } from "../plant/catalog";
import { classOptions, memberOptions, offered, type Option } from "../plant/options";
import { Field } from "../ui/field";

export type ItemOrClass = [item: string | null, className: string | null];

/** The items and classes that fit inside `allowed`. With neither part given, all of them do. */
function optionsWithin(
  catalog: Catalog,
  kind: ClassKind,
  [item, className]: ItemOrClass,
): [items: Option[], classes: Option[]] {
  const within = classesWithin(
    catalog.classes.filter((each) => each.kind === kind),
    className ?? "",
  );
  const members = new Set(within.flatMap((each) => each.members));
  // A class holds a person's id, and a slot their login.
  const logins = new Map(kind === "person" ? catalog.people.map((p) => [p.id, p.login]) : []);
  const items = memberOptions(catalog, kind)
    .filter(({ value }) => className === null || members.has(value))
    .map((option) => ({ ...option, value: logins.get(option.value) ?? option.value }));
  if (item !== null) return [items.filter(({ value }) => value === item), []];
  const classes = classOptions(catalog, kind).filter(
    ({ value }) => className === null || within.some(({ code }) => code === value),
  );
  return [items, classes];
}

/** One list for a single material, place or person, or for any member of a class. */
export function ItemOrClassField({
  label,
  kind,
  value: [item, className],
  allowed = [null, null],
  none,
  onChange,
}: {
  label: string;
  kind: ClassKind;
  value: ItemOrClass;
  /** What a template allows, which its copy may only narrow. */
  allowed?: ItemOrClass;
  /** What choosing nothing means. Without it, a choice is required. */
  none?: string;
  onChange(...value: ItemOrClass): void;
}): ReactNode {
  const t = useTranslations();
  const [items, classes] = optionsWithin(useCatalog(), kind, allowed);
  const isRequired = none === undefined || allowed.some(Boolean);
  const chosen = className ? `class:${className}` : item && `item:${item}`;
  function choose(value: string): void {
    const named = value.slice(value.indexOf(":") + 1);
    onChange(value.startsWith("item:") ? named : null, value.startsWith("class:") ? named : null);
  }
  return (
    <Field label={label}>
      {(control) => (
        <select
          {...control}
          value={chosen ?? ""}
          required={isRequired}
          onChange={(event) => choose(event.target.value)}
        >
          <option value="">{isRequired ? t("ui.choose") : none}</option>
          {offered(items, item).map((option) => (
            <option key={option.value} value={`item:${option.value}`}>
              {option.label}
            </option>
          ))}
          {offered(classes, className).map((option) => (
            <option key={option.value} value={`class:${option.value}`}>
              {t("operations.anyOf", { name: option.label })}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
