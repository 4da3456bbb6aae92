import { readdir, readFile } from "node:fs/promises";
import path from "node:path";
import { z } from "zod";
import { exchangeMessages } from "@/lib/exchange/messages";
import { spanishExchangeMessages } from "@/lib/exchange/messages-es";
import { outcomeMessages } from "@/lib/features/messages";
import { spanishOutcomeMessages } from "@/lib/features/messages-es";
import { errorCode, errorText, fileErrorText, Problem } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { parseJson } from "@/lib/kernel/json";
import { builtInLanguages, languageSchema, nearestLanguage, overlay } from "@/lib/kernel/languages";
import { createWording, mergeMessages, type Messages, type Wording } from "@/lib/kernel/messages";

const englishMessages = mergeMessages([outcomeMessages, exchangeMessages]);
const spanishMessages = mergeMessages([spanishOutcomeMessages, spanishExchangeMessages]);

/** For errors that come before a plant is open. */
export const english = createWording("en", englishMessages);

/** The built-in words, with those of a plant's own commands and translations. */
export function wordingWith(
  ownMessages: readonly Messages[],
  translations: Record<string, Messages>,
): (languages?: readonly string[]) => Wording {
  const base = mergeMessages([englishMessages, ...ownMessages]);
  const available = [...builtInLanguages, ...Object.keys(translations)];
  const wordings = new Map(
    available.map((tag) => {
      const supplied = overlay(base, /^es\b/.test(tag) ? spanishMessages : undefined);
      return [tag, createWording(tag, overlay(supplied, translations[tag]))];
    }),
  );
  return (languages = []) => wordings.get(nearestLanguage(languages, available)) ?? english;
}

const messagesSchema: z.ZodType<Messages> = z.lazy(() =>
  z.record(z.string(), z.union([z.string(), messagesSchema])),
);

/** Reads `translations/<language>.json` in the data folder. */
export async function loadTranslations(folder: string): Promise<Record<string, Messages>> {
  const directory = path.join(folder, "translations");
  const names = await readdir(directory).catch((error: unknown) => {
    if (errorCode(error) === "ENOENT" || errorCode(error) === "ENOTDIR") return [];
    throw new Problem("file.unreadable", { file: directory, reason: fileErrorText(error) });
  });
  const translations: Record<string, Messages> = {};
  for (const name of names.filter((each) => each.endsWith(".json") && !each.startsWith("."))) {
    const file = path.join(directory, name);
    try {
      const tag = parseRequest(languageSchema, path.basename(name, ".json"));
      Intl.getCanonicalLocales(tag);
      translations[tag] = parseRequest(messagesSchema, parseJson(await readFile(file)));
    } catch (error) {
      const reason = error instanceof Problem ? english.problem(error).message : errorText(error);
      throw new Problem("translation.broken", { file, reason });
    }
  }
  return translations;
}
