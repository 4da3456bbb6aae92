import { useTranslations } from "use-intl";
import type { ClassKind } from "@/lib/features/classes/schemas";
import type { Slot } from "@/lib/features/operations/replica";
import { useCatalog } from "../plant/catalog";
import { classOptions } from "../plant/options";
import { useFormat } from "../ui/format";
import { labelOf } from "../data/use-choices";
import { usualPrefix } from "./draft";

export interface SlotWords {
  /** An item's name, or "Any of" a class. Null for neither. */
  choice(kind: ClassKind, item: string | null, className: string | null): string | null;
  quantity(slot: Slot): string;
  /** All that is set behind a slot's More button. */
  details(slot: Slot, nameOf?: (slot: string) => string): string[];
}

export function useSlotWords(): SlotWords {
  const t = useTranslations("operations");
  const format = useFormat();
  const catalog = useCatalog();

  const choice: SlotWords["choice"] = (kind, item, className) => {
    if (className) return t("anyOf", { name: labelOf(classOptions(catalog, kind), className) });
    if (kind === "material")
      return catalog.materials.find(({ code }) => code === item)?.name ?? item;
    if (kind === "person") return catalog.people.find(({ login }) => login === item)?.name ?? item;
    return catalog.equipment.find(({ id }) => id === item)?.name ?? item;
  };

  return {
    choice,
    quantity: ({ source, quantity, unit, linked, serialRule }) =>
      t(`words.quantity.${source}`, {
        unit,
        amount: quantity === null ? "none" : format.quantity(quantity, unit),
        linked: linked.join(" + "),
        rule: serialRule ?? "none",
      }),
    details(slot, nameOf = (name) => name) {
      const { role, kind, finalStatus, naming, rule, nameFrom } = slot;
      const place = choice("equipment", slot.location, slot.locationClass);
      const namedBy = rule ?? (nameFrom ? nameOf(nameFrom) : (slot.prefix ?? usualPrefix(slot)));
      return [
        place && t(`words.location.${role}`, { place }),
        kind !== null && kind !== "product" && t(`kinds.${kind}`),
        finalStatus === "hold" && t("words.hold"),
        naming && namedBy && t(`words.naming.${rule ? "rule" : naming}`, { name: namedBy }),
      ].filter((text) => typeof text === "string");
    },
  };
}
