import { useEffect, useMemo, useState, type ReactNode } from "react";
import { IntlProvider } from "use-intl";
import { overlay } from "@/lib/kernel/languages";
import type { Messages } from "@/lib/kernel/messages";
import { api } from "../data/api";
import { useStore } from "../data/store";
import { messages as english } from "../messages";
import { translationsStore, useLanguage } from "./language";

export function LanguageProvider({ children }: { children: ReactNode }): ReactNode {
  const { language, locale } = useLanguage();
  const own = useStore(translationsStore)?.[language];
  const [spanish, setSpanish] = useState<Messages>();
  const isSpanish = /^es\b/.test(language);

  useEffect(() => {
    document.documentElement.lang = language;
    if (!isSpanish) return;
    import("../messages-es").then(
      ({ spanishMessages }) => setSpanish(spanishMessages),
      () => setSpanish({}),
    );
  }, [language, isSpanish]);

  useEffect(() => {
    api<{ translations: Record<string, Messages> }>("/api/login/translations")
      .then(({ translations }) => translationsStore.set(translations))
      .catch(() => {});
  }, []);

  const messages = useMemo(
    () => overlay(overlay(english, isSpanish ? spanish : undefined), own),
    [isSpanish, spanish, own],
  );
  return (
    <IntlProvider locale={locale} messages={messages}>
      {children}
    </IntlProvider>
  );
}
