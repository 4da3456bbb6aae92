import { useEffect, useMemo, type ReactNode } from "react";
import { IntlProvider } from "use-intl";
import { overlay } from "@/lib/kernel/languages";
import type { Messages } from "@/lib/kernel/messages";
import { api } from "../data/api";
import { createStore, useStore } from "../data/store";
import { translationsStore, useLanguage } from "./language";

const spanishStore = createStore<Messages | undefined>(undefined);

/** Until this has answered, or if it cannot, the translations from last time stand. */
export function refreshTranslations(): void {
  api<{ translations: Record<string, Messages> }>("/api/login/translations")
    .then(({ translations }) => translationsStore.set(translations))
    .catch(() => {});
}

/** Offers the messages `english` in the reader's language. */
export function LanguageProvider({
  english,
  children,
}: {
  english: Messages;
  children: ReactNode;
}): ReactNode {
  const { language, locale } = useLanguage();
  const own = useStore(translationsStore)?.[language];
  const spanish = useStore(spanishStore);
  const isSpanish = /^es\b/.test(language);

  useEffect(() => {
    document.documentElement.lang = language;
    if (!isSpanish) return;
    import("../messages-es")
      .then(({ spanishMessages }) => spanishStore.set(spanishMessages))
      .catch(() => {});
  }, [language, isSpanish]);

  const messages = useMemo(
    () => overlay(overlay(english, isSpanish ? spanish : undefined), own),
    [english, isSpanish, spanish, own],
  );
  return (
    <IntlProvider locale={locale} messages={messages}>
      {children}
    </IntlProvider>
  );
}
