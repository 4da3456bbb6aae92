import type { ComponentProps, ReactNode } from "react";

/** A row's name, which opens its details. */
export function OpenButton(props: ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      {...props}
      className="min-h-12 min-w-12 text-left font-medium underline underline-offset-4"
    />
  );
}
