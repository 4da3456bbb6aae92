import type { LucideIcon } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import type { ReactNode } from "react";
import { Link } from "./link";

export function Menu({
  trigger,
  children,
}: {
  trigger: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          align="end"
          sideOffset={6}
          collisionPadding={8}
          className="z-50 max-h-(--radix-dropdown-menu-content-available-height) min-w-60 overflow-y-auto rounded-xl border bg-surface p-1.5 shadow-lg"
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuLabel({ children }: { children: ReactNode }): ReactNode {
  return (
    <DropdownMenu.Label className="px-3 py-2 text-sm text-muted">{children}</DropdownMenu.Label>
  );
}

const itemClass =
  "flex min-h-12 cursor-pointer items-center gap-3 rounded-lg px-3 font-medium outline-none data-highlighted:bg-sunken";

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
      <Icon className="size-5 text-muted" />
      {children}
    </>
  );
  return (
    <DropdownMenu.Item asChild className={itemClass} onSelect={onSelect}>
      {href ? <Link href={href}>{content}</Link> : <div>{content}</div>}
    </DropdownMenu.Item>
  );
}
