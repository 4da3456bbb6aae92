import { Lock, LogIn, RefreshCw } from "lucide-react";
import dynamic from "next/dynamic";
import { usePathname, useRouter } from "next/navigation";
import { Activity, useEffect, type ReactNode } from "react";
import { useTranslations } from "use-intl";
import { topicsOf } from "@/lib/features/alerts/topics";
import { may, type Actor } from "@/lib/kernel/actor";
import { oldLoginStore, userStore } from "../data/session";
import { useStore } from "../data/store";
import { connectionStore } from "../data/tablet";
import { PasswordNotice } from "../identity/password-notice";
import { useIdleLock } from "../identity/use-idle-lock";
import { useServerContact } from "../identity/use-server-contact";
import { AllMessages } from "../languages/all-messages";
import { Button, LinkButton } from "../ui/button";
import { href } from "../ui/link";
import { Notice } from "../ui/notice";
import { DeadEnd } from "./dead-end";
import { destinationAt } from "./navigation";
import { updateStore } from "./service-worker";
import { TopBar } from "./top-bar";
import { useSync } from "./use-sync";

const LockScreen = dynamic(
  () => import("../identity/lock-screen").then((loaded) => loaded.LockScreen),
  { loading: () => null },
);

const AlertBanner = dynamic(
  () => import("../alerts/alert-banner").then((loaded) => loaded.AlertBanner),
  { loading: () => null },
);

function loginHref(): string {
  const here = location.pathname + location.search;
  return href("/login", { next: here === "/" ? null : here });
}

/** Everything but the login pages: it needs someone logged in, and keeps the tablet in sync. */
export function Shell({ children }: { children: ReactNode }): ReactNode {
  const router = useRouter();
  const user = useStore(userStore);
  useEffect(() => {
    if (!user) router.replace(loginHref());
  }, [user, router]);
  return (
    user && (
      <LoggedIn key={user.id} user={user}>
        {children}
      </LoggedIn>
    )
  );
}

function LoggedIn({ user, children }: { user: Actor; children: ReactNode }): ReactNode {
  const isLocked = useIdleLock();
  useSync(isLocked ? undefined : user.id);
  useServerContact(user.id);
  return (
    <>
      {isLocked && <LockScreen user={user} />}
      {/* Hidden, a screen keeps what was typed, and listens to no scanner. */}
      <Activity mode={isLocked ? "hidden" : "visible"}>
        <Frame user={user}>{children}</Frame>
      </Activity>
    </>
  );
}

function Frame({ user, children }: { user: Actor; children: ReactNode }): ReactNode {
  const pathname = usePathname();
  const needed = destinationAt(pathname)?.right;
  const screen = /^\/(station)?$/.test(pathname) ? children : <AllMessages>{children}</AllMessages>;
  return (
    <div className="flex min-h-dvh flex-col">
      <TopBar user={user} />
      <main className="flex flex-1 flex-col">
        <Banners user={user} />
        {needed && !may(user, needed) ? <DeadEnd reason="forbidden" icon={Lock} /> : screen}
      </main>
    </div>
  );
}

function Banners({ user }: { user: Actor }): ReactNode {
  const t = useTranslations("shell");
  const connection = useStore(connectionStore);
  const hasNoLogin = useStore(oldLoginStore) === "ended";
  const update = useStore(updateStore);
  const logIn = (
    <LinkButton href={loginHref()} icon={LogIn}>
      {t("logIn")}
    </LinkButton>
  );
  const reload = (
    <Button icon={RefreshCw} onClick={update}>
      {t("update")}
    </Button>
  );
  return (
    <div className="flex flex-col gap-2 px-4 pt-4 empty:hidden md:px-6">
      {connection === "login-needed" && (
        <Notice tone="warn" action={logIn}>
          {t("loginEnded")}
        </Notice>
      )}
      {connection === "online" && hasNoLogin && (
        <Notice tone="info" action={logIn}>
          {t("loginForServer")}
        </Notice>
      )}
      {topicsOf(user).length > 0 && <AlertBanner />}
      <PasswordNotice />
      {connection === "storage-failed" && <Notice tone="bad">{t("storageFailed")}</Notice>}
      {update && (
        <Notice tone="info" action={reload}>
          {t("updateReady")}
        </Notice>
      )}
    </div>
  );
}
