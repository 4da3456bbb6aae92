import { builtInLanguages, nearestLanguage } from "@/lib/kernel/languages";
import type { Messages } from "@/lib/kernel/messages";
import { userStore } from "../data/session";
import { createRememberedStore, useStore } from "../data/store";

/** What was chosen on the login screen. */
export const loginLanguageStore = createRememberedStore<string>("lotline.language");

/** The plant's own translations, remembered so that they work offline. */
export const translationsStore =
  createRememberedStore<Record<string, Messages>>("lotline.translations");

/** The profile's, then the login screen's, then the browser's. */
export function wantedLanguages(): string[] {
  return [userStore.get()?.language, loginLanguageStore.get(), ...navigator.languages].filter(
    (tag): tag is string => Boolean(tag) && isWellFormed(tag ?? ""),
  );
}

/** Some systems report a tag, such as `en-US@posix`, that `Intl` rejects. */
function isWellFormed(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

export interface Language {
  /** That of the messages. */
  language: string;
  /** For numbers and dates: the browser's region, where it has one for this language. */
  locale: string;
  available: string[];
}

export function useLanguage(): Language {
  useStore(userStore);
  useStore(loginLanguageStore);
  const available = [
    ...new Set([...builtInLanguages, ...Object.keys(useStore(translationsStore) ?? {})]),
  ];
  const wanted = wantedLanguages();
  const language = nearestLanguage(wanted, available);
  const regional = wanted.find((tag) => tag.startsWith(`${language}-`));
  // Someone whose own language is not available still reads numbers their own way.
  const isFallback = language === "en" && !wanted[0]?.startsWith("en");
  return { language, locale: (isFallback ? wanted[0] : regional) ?? language, available };
}
