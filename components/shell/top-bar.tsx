import clsx from "clsx";
import { Menu as MenuIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import { type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Actor } from "@/lib/kernel/actor";
import { UserMenu } from "../identity/user-menu";
import { Link } from "../ui/link";
import { Menu, MenuItem, MenuLabel } from "../ui/menu";
import { Logo } from "./logo";
import { destinationAt, destinationsFor, type Destination } from "./navigation";
import { SyncStatus } from "./sync-status";

const groups = ["work", "plant", "system"] as const;

export function TopBar({ user }: { user: Actor }): ReactNode {
  const t = useTranslations();
  const current = destinationAt(usePathname());
  const all = destinationsFor(user);
  const inBar = all.filter(({ group }) => !group);
  const inMenu = groups.filter((name) => all.some(({ group }) => group === name));
  const menuItem = ({ name, path, icon }: Destination): ReactNode => (
    <MenuItem key={path} icon={icon} href={path}>
      {t(`nav.${name}`)}
    </MenuItem>
  );

  return (
    <header className="sticky top-0 z-30 flex h-16 shrink-0 items-center gap-1 border-b bg-surface px-2 md:px-4">
      <Link
        href="/"
        aria-label="Lotline"
        className="flex min-h-12 shrink-0 items-center gap-2 px-2"
      >
        <Logo size={32} />
        <span className="hidden text-lg font-semibold tracking-tight xl:inline">Lotline</span>
      </Link>
      <nav aria-label={t("shell.navigation")} className="flex min-w-0 flex-1 items-center gap-1">
        {inBar.map((destination) => (
          <BarLink
            key={destination.path}
            destination={destination}
            isCurrent={destination === current}
          />
        ))}
        <div className={clsx(inBar.length === all.length && "md:hidden")}>
          <Menu
            icon={MenuIcon}
            columns={inMenu.length}
            className={clsx(current?.group && "bg-sunken")}
            label={<span className="max-xl:sr-only">{t("shell.more")}</span>}
          >
            <div className="md:hidden">{inBar.map(menuItem)}</div>
            <div className="md:flex">
              {inMenu.map((group) => (
                <div key={group} className="min-w-0 flex-1">
                  <MenuLabel>{t(`shell.group.${group}`)}</MenuLabel>
                  {all.filter((destination) => destination.group === group).map(menuItem)}
                </div>
              ))}
            </div>
          </Menu>
        </div>
      </nav>
      <SyncStatus />
      <UserMenu user={user} />
    </header>
  );
}

function BarLink({
  destination: { name, path, icon: Icon },
  isCurrent,
}: {
  destination: Destination;
  isCurrent: boolean;
}): ReactNode {
  const t = useTranslations("nav");
  return (
    <Link
      href={path}
      aria-current={isCurrent ? "page" : undefined}
      className={clsx(
        "hidden min-h-12 items-center gap-2 rounded-lg px-3 font-medium whitespace-nowrap md:flex",
        isCurrent ? "bg-sunken" : "text-muted",
      )}
    >
      <Icon className="size-5 max-xl:hidden" />
      {t(name)}
    </Link>
  );
}
