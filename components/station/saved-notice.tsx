import { useLiveQuery } from "dexie-react-hooks";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import { useTranslations } from "use-intl";
import { tablet } from "../data/tablet";
import { useEntryText } from "../outbox/entry-text";
import { Notice } from "../ui/notice";

/** Confirms the command named by `?saved=`, from the outbox itself, and follows what becomes of it. */
export function SavedNotice(): ReactNode {
  const t = useTranslations("station");
  const entryText = useEntryText();
  const id = useSearchParams().get("saved") ?? "";
  const entry = useLiveQuery(() => tablet.storage.outbox.get({ id }), [id]);
  if (!entry) return null;
  if (entry.error)
    return <Notice tone="bad">{t("refused", { reason: entry.error.message })}</Notice>;
  return <Notice tone="good">{t("saved", { what: entryText(entry) })}</Notice>;
}
