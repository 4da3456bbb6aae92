import { ToggleGroup } from "radix-ui";
import type { ReactNode } from "react";

/** A choice of one among a few, all in sight. */
export function Segmented<Value extends string>({
  label,
  value,
  choices,
  onChange,
}: {
  label: string;
  value: Value;
  choices: readonly { value: Value; label: ReactNode }[];
  onChange(value: Value): void;
}): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as Value)}
      className="inline-flex w-fit max-w-full flex-wrap rounded-lg bg-sunken"
    >
      {choices.map((choice) => (
        <ToggleGroup.Item
          key={choice.value}
          value={choice.value}
          className="inline-flex min-h-12 items-center gap-2 rounded-lg border border-transparent px-4 font-medium text-muted data-[state=on]:border-edge data-[state=on]:bg-surface data-[state=on]:text-ink"
        >
          {choice.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}
