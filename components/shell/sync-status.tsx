import clsx from "clsx";
import { useLiveQuery } from "dexie-react-hooks";
import { Cloud, CloudAlert, CloudOff, CloudUpload } from "lucide-react";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { unsentWork } from "@/lib/sync/client/storage";
import { useStore } from "../data/store";
import { connectionStore, tablet } from "../data/tablet";
import { useFormat, useNow } from "../ui/format";
import { Link } from "../ui/link";
import { toneClass } from "../ui/tone";

async function readOutbox(): Promise<{ unsent: number; oldest?: string; inReview: number }> {
  const { count: unsent, oldest } = await unsentWork(tablet.storage);
  const inReview = await tablet.storage.outbox.where("state").anyOf("in-review", "waiting").count();
  return { unsent, oldest, inReview };
}

/** The connection, the count of unsent commands and the age of the oldest. It opens the outbox. */
export function SyncStatus(): ReactNode {
  const t = useTranslations("shell.sync");
  const format = useFormat();
  const now = useNow();
  const connection = useStore(connectionStore);
  const outbox = useLiveQuery(readOutbox);
  const { unsent = 0, oldest, inReview = 0 } = outbox ?? {};

  const isCut = connection !== "online" && connection !== "connecting";
  const Icon = isCut ? CloudOff : inReview > 0 ? CloudAlert : unsent > 0 ? CloudUpload : Cloud;
  const details = [
    oldest && t("unsent", { count: unsent, age: format.duration(now - Date.parse(oldest)) }),
    inReview > 0 && t("inReview", { count: inReview }),
  ].filter(Boolean);

  return (
    <Link
      href="/outbox"
      data-testid="sync-status"
      className={clsx(
        "flex min-h-12 shrink-0 items-center gap-2 rounded-lg px-3 text-sm leading-tight",
        inReview > 0 ? toneClass.bad : isCut ? toneClass.warn : "text-muted",
      )}
    >
      <Icon className="size-5" />
      <span>
        <span className="block font-semibold">{t(connection)}</span>{" "}
        {/* Until the outbox has been read, nobody can say that all is sent. */}
        <span className="block min-h-4 text-xs">
          {outbox && (details.join(" · ") || t("allSent"))}
        </span>
      </span>
    </Link>
  );
}
