import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

export function Tiles({ children }: { children: ReactNode }): ReactNode {
  return <div className="grid gap-3 sm:grid-cols-2">{children}</div>;
}

/** A choice that is large enough for a gloved hand. */
export function Tile({
  title,
  detail,
  icon: Icon,
  badge,
  disabled,
  onClick,
}: {
  title: string;
  detail: string;
  icon: LucideIcon;
  badge?: ReactNode;
  disabled?: boolean;
  onClick(): void;
}): ReactNode {
  return (
    <button
      type="button"
      disabled={disabled}
      onClick={onClick}
      className="flex min-h-24 items-center gap-4 rounded-xl border border-edge bg-surface p-4 text-left active:bg-sunken disabled:opacity-45"
    >
      <span className="grid size-12 shrink-0 place-items-center rounded-full bg-action text-on-action">
        <Icon className="size-6" />
      </span>
      <span className="min-w-0 flex-1">
        <span className="block text-xl font-semibold wrap-anywhere">{title}</span>
        <span className="block text-muted">{detail}</span>
      </span>
      {badge}
    </button>
  );
}
