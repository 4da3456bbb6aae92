import { useLocale, useTranslations } from "use-intl";
import type { Field, Value } from "@/lib/features/instructions/schemas";
import { Decimal } from "@/lib/kernel/quantity";
import { useFormat } from "../ui/format";

interface FieldText {
  /** A breach shows every digit, since rounding could make it look within its limits. */
  value(field: Field, value: Value | undefined, isBreach?: boolean): string;
  /** Its limits, target or expected value. Empty if it has none. */
  specification(field: Field): string;
}

export function useFieldText(): FieldText {
  const t = useTranslations("instructions");
  const locale = useLocale();
  const format = useFormat();

  const value: FieldText["value"] = ({ type, unit, decimals }, given, isBreach) => {
    if (given === undefined) return "–";
    if (typeof given === "boolean") return t(given ? "yes" : "no");
    if (type === "datetime") return format.time(given);
    if (type !== "number" && type !== "formula") return given;
    if (decimals === undefined || isBreach) return format.quantity(given, unit);
    const digits = new Intl.NumberFormat(locale, { minimumFractionDigits: decimals }).format(
      Decimal(given).round(decimals).toFixed() as `${number}`,
    );
    return unit ? `${digits}\u00a0${unit}` : digits;
  };

  return {
    value,
    specification(field) {
      const { low, high, target, expected } = field;
      const exact = (bound: Value | undefined): string => value(field, bound, true);
      const range = { low: exact(low), high: exact(high) };
      const parts = [
        (low ?? high) && t(low && high ? "between" : low ? "atLeast" : "atMost", range),
        target && t("target", { target: exact(target) }),
        expected !== undefined && t("expected", { expected: exact(expected) }),
      ];
      return parts.filter(Boolean).join(" · ");
    },
  };
}
