import { z } from "zod";
import type { Messages } from "./messages";

export const builtInLanguages = ["en", "es"];

export const languageSchema = z
  .string()
  .regex(/^[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}$/, "expected a language tag such as es or pt-BR");

/** The first wanted language that is available: exactly, else in any regional form. */
export function nearestLanguage(wanted: readonly string[], available: readonly string[]): string {
  const base = (tag: string): string | undefined => tag.toLowerCase().split("-")[0];
  for (const tag of wanted) {
    const found =
      available.find((each) => each.toLowerCase() === tag.toLowerCase()) ??
      available.find((each) => each === base(tag)) ??
      available.find((each) => base(each) === base(tag));
    if (found) return found;
  }
  return "en";
}

/** The tags of an `Accept-Language` header, best first. */
export function acceptedLanguages(header: string | null): string[] {
  return (header ?? "")
    .split(",")
    .map((part) => part.split(";q="))
    .map(([tag = "", weight = "1"]) => ({ tag: tag.trim(), weight: Number(weight) }))
    .filter(({ tag, weight }) => tag !== "" && weight > 0)
    .toSorted((a, b) => b.weight - a.weight)
    .map(({ tag }) => tag);
}

/** A translation over the messages that it falls back to. What those lack is ignored. */
export function overlay(base: Messages, translation: Messages | undefined): Messages {
  if (!translation) return base;
  return Object.fromEntries(
    Object.entries(base).map(([key, fallback]) => {
      const translated = translation[key];
      if (typeof fallback === "string")
        return [key, typeof translated === "string" ? translated : fallback];
      return [key, overlay(fallback, typeof translated === "object" ? translated : undefined)];
    }),
  );
}
