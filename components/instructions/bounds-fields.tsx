import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Bounds } from "@/lib/features/instructions/schemas";
import { TextField } from "../ui/field";
import { toDecimal, toTyped } from "./typed-values";

const names = ["low", "target", "high"] as const;
export type TypedBounds = Required<Bounds>;

export function typedBounds(bounds: Bounds, decimalMark: string): TypedBounds {
  const typed = names.map((name) => [name, toTyped("number", bounds[name], decimalMark)]);
  return Object.fromEntries(typed) as TypedBounds;
}

export function boundsOf(typed: TypedBounds, decimalMark: string): Bounds {
  return Object.fromEntries(names.map((name) => [name, toDecimal(typed[name], decimalMark)]));
}

export function BoundsFields({
  typed,
  errorAt,
  onChange,
}: {
  typed: TypedBounds;
  errorAt?(name: string): string | undefined;
  onChange(change: Bounds): void;
}): ReactNode {
  const t = useTranslations("instructions.bounds");
  return (
    <div className="grid grid-cols-3 items-start gap-3">
      {names.map((name) => (
        <TextField
          key={name}
          label={t(name)}
          error={errorAt?.(name)}
          value={typed[name]}
          onChange={(value) => onChange({ [name]: value })}
        />
      ))}
    </div>
  );
}
