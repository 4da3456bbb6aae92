import type { ReactNode } from "react";

/** A record's name in a table, which opens it. */
export function NameButton({
  onClick,
  children,
}: {
  onClick(): void;
  children: ReactNode;
}): ReactNode {
  return (
    <button
      type="button"
      onClick={onClick}
      className="min-h-12 min-w-12 text-left font-medium whitespace-nowrap underline decoration-edge underline-offset-4"
    >
      {children}
    </button>
  );
}
