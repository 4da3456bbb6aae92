import clsx from "clsx";
import { Menu as MenuIcon } from "lucide-react";
import { usePathname } from "next/navigation";
import { Fragment, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import type { Actor } from "@/lib/kernel/actor";
import { UserMenu } from "../identity/user-menu";
import { Link } from "../ui/link";
import { Menu, MenuItem, MenuLabel } from "../ui/menu";
import { Logo } from "./logo";
import { destinationAt, destinationsFor, type Destination } from "./navigation";
import { SyncStatus } from "./sync-status";

const groups = [undefined, "work", "plant", "system"] as const;

export function TopBar({ user }: { user: Actor }): ReactNode {
  const t = useTranslations();
  const current = destinationAt(usePathname());
  const all = destinationsFor(user);
  const inBar = all.filter(({ group }) => !group);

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
            className={clsx(current?.group && "bg-sunken")}
            label={<span className="max-xl:sr-only">{t("shell.more")}</span>}
          >
            {groups.map((group) => {
              const members = all.filter((destination) => destination.group === group);
              const items = members.map(({ name, path, icon }) => (
                <MenuItem key={path} icon={icon} href={path}>
                  {t(`nav.${name}`)}
                </MenuItem>
              ));
              if (!group) {
                return (
                  <div key="bar" className="md:hidden">
                    {items}
                  </div>
                );
              }
              return (
                <Fragment key={group}>
                  {members.length > 0 && <MenuLabel>{t(`shell.group.${group}`)}</MenuLabel>}
                  {items}
                </Fragment>
              );
            })}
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
