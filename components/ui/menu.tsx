import type { LucideIcon } from "lucide-react";
import { useId, useRef, type ComponentProps, type MouseEvent, type ReactNode } from "react";
import { Button } from "./button";
import { Link } from "./link";

const columnPx = 256;
const gapPx = 6;

/**
 * A button that opens a list of links and actions. It is the browser's own popover, which closes on
 * Escape or a touch outside, because a menu library would be a tenth of the station's first load.
 */
export function Menu({
  label,
  columns = 1,
  children,
  ...button
}: {
  label: ReactNode;
  /** How many its children stand in, from the `md` width on. */
  columns?: number;
} & ComponentProps<typeof Button>): ReactNode {
  const id = useId();
  const list = useRef<HTMLDivElement>(null);

  function place({ currentTarget }: MouseEvent): void {
    const { left, top, bottom } = currentTarget.getBoundingClientRect();
    const wantedPx = columnPx * (matchMedia("(width >= 48rem)").matches ? columns : 1);
    const widthPx = Math.min(wantedPx, innerWidth - 2 * gapPx);
    const opensUp = top > innerHeight / 2;
    Object.assign(list.current?.style ?? {}, {
      top: opensUp ? "auto" : `${bottom + gapPx}px`,
      bottom: opensUp ? `${innerHeight - top + gapPx}px` : "auto",
      left: `${Math.max(gapPx, Math.min(left, innerWidth - widthPx - gapPx))}px`,
      width: `${widthPx}px`,
      maxHeight: `${(opensUp ? top : innerHeight - bottom) - 2 * gapPx}px`,
    });
  }

  return (
    <>
      <Button variant="quiet" {...button} popoverTarget={id} onClick={place}>
        {label}
      </Button>
      <div
        id={id}
        ref={list}
        popover="auto"
        className="m-0 overflow-y-auto rounded-xl border bg-surface p-1.5 text-ink shadow-lg"
        onClick={({ target }) =>
          (target as Element).closest("a, button") && list.current?.hidePopover()
        }
      >
        {children}
      </div>
    </>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return <p className="px-3 py-2 text-sm text-muted">{children}</p>;
}

const itemClass =
  "flex min-h-12 w-full items-center gap-3 rounded-lg px-3 text-left font-medium hover:bg-sunken";

export function MenuItem({
  icon: Icon,
  href,
  onSelect,
  children,
}: {
  icon: LucideIcon;
  href?: string;
  onSelect?(): void;
  children: ReactNode;
}): ReactNode {
  const content = (
    <>
      <Icon className="size-5 shrink-0 text-muted" />
      {children}
    </>
  );
  return href ? (
    <Link href={href} className={itemClass}>
      {content}
    </Link>
  ) : (
    <button type="button" className={itemClass} onClick={onSelect}>
      {content}
    </button>
  );
}
