import clsx from "clsx";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { toneClass, toneIcon, type Tone } from "./tone";

export function Notice({
  tone,
  icon,
  action,
  className,
  children,
}: {
  tone: Tone;
  icon?: LucideIcon;
  action?: ReactNode;
  className?: string;
  children: ReactNode;
}): ReactNode {
  const Icon = icon ?? toneIcon[tone];
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={clsx("flex items-center gap-3 rounded-lg px-4 py-3", toneClass[tone], className)}
    >
      <Icon className="size-5 shrink-0" />
      <div className="min-w-0 flex-1 font-medium wrap-anywhere">{children}</div>
      {action && <div className="-my-1 text-ink">{action}</div>}
    </div>
  );
}
