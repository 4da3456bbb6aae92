import { useEffect, useMemo, type ReactNode } from "react";
import { IntlProvider } from "use-intl";
import { overlay } from "@/lib/kernel/languages";
import type { Messages } from "@/lib/kernel/messages";
import { api } from "../data/api";
import { createStore, useStore } from "../data/store";
import { englishStore, hasAllMessages, loadAllMessages } from "./english";
import { translationsStore, useLanguage } from "./language";

const spanishStore = createStore<Messages | undefined>(undefined);

/** Until this has answered, or if it cannot, the translations from last time stand. */
export function refreshTranslations(): void {
  api<{ translations: Record<string, Messages> }>("/api/login/translations")
    .then(({ translations }) => translationsStore.set(translations))
    .catch(() => {});
}

/** A part that is drawn before its messages have loaded is blank until they have. */
const untilLoaded = { onError: () => void loadAllMessages(), getMessageFallback: () => "" };

/** Offers the messages in the reader's language. */
export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const english = useStore(englishStore);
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
    <IntlProvider locale={locale} messages={messages} {...(hasAllMessages() ? {} : untilLoaded)}>
      {children}
    </IntlProvider>
  );
}
