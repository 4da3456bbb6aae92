import clsx from "clsx";
import { LoaderCircle, type LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Link } from "./link";

interface Look {
  variant?: "primary" | "secondary" | "quiet" | "danger";
  /** `large` is for a screen's main action. */
  size?: "normal" | "large";
  icon?: LucideIcon;
}

const variants = {
  primary: "bg-action text-on-action",
  secondary: "border border-edge bg-surface",
  quiet: "hover:bg-sunken",
  danger: "border border-bad bg-surface text-bad",
};

export function buttonClass(
  { variant = "secondary", size = "normal" }: Look,
  extra?: string,
): string {
  return clsx(
    "inline-flex shrink-0 items-center justify-center gap-2 rounded-lg font-medium select-none",
    "active:opacity-75 disabled:opacity-45",
    size === "large" ? "min-h-14 min-w-14 px-6 text-lg" : "min-h-12 min-w-12 px-3.5",
    variants[variant],
    extra,
  );
}

export function Button({
  variant,
  size,
  icon: Icon,
  busy = false,
  className,
  children,
  ...props
}: Look & { busy?: boolean } & ComponentProps<"button">): ReactNode {
  return (
    <button
      type="button"
      {...props}
      disabled={props.disabled || busy}
      className={buttonClass({ variant, size }, className)}
    >
      {busy ? (
        <LoaderCircle className="size-5 animate-spin" />
      ) : (
        Icon && <Icon className="size-5" />
      )}
      {children}
    </button>
  );
}

export function LinkButton({
  variant,
  size,
  icon: Icon,
  className,
  children,
  ...props
}: Look & ComponentProps<typeof Link>): ReactNode {
  return (
    <Link {...props} className={buttonClass({ variant, size }, className)}>
      {Icon && <Icon className="size-5" />}
      {children}
    </Link>
  );
}
