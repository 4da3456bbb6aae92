import { createTranslator } from "use-intl/core";
import type { ErrorBody, MessageValues, Problem, Refusal } from "./errors";

/** ICU messages, nested by the dots in their keys. */
export interface Messages {
  [key: string]: string | Messages;
}

export function mergeMessages(parts: readonly Messages[]): Messages {
  const merged: Messages = {};
  for (const [key, value] of parts.flatMap((part) => Object.entries(part))) {
    const earlier = merged[key];
    if (earlier === undefined) merged[key] = value;
    else if (typeof earlier === "object" && typeof value === "object") {
      merged[key] = mergeMessages([earlier, value]);
    } else throw new Error(`The message "${key}" is defined twice`);
  }
  return merged;
}

/** Puts outcomes into words. Stored outcomes hold codes and values only, never a language. */
export interface Wording {
  has(key: string): boolean;
  text(key: string, values?: MessageValues): string;
  refusal(refusal: Refusal): ErrorBody;
  problem(problem: Problem): ErrorBody;
  success(type: string, output: unknown): string;
}

export function createWording(locale: string, messages: Messages): Wording {
  const translator = createTranslator<Record<string, string>>({
    locale,
    messages: messages as Record<string, string>,
    timeZone: "UTC",
  });
  const has = (key: string): boolean => translator.has(key);
  const text = (key: string, values: MessageValues = {}): string =>
    translator(key, icuValues(values));

  return {
    has,
    text,
    refusal({ code, rows, total }) {
      const key = `errors.${code}`;
      const sentences = (rows.length > 0 ? rows : [{}]).map((row) =>
        has(key) ? text(key, row) : text("outcome.unworded", { code }),
      );
      if (total > rows.length) sentences.push(text("outcome.more", { count: total - rows.length }));
      return { code, message: [...new Set(sentences)].join(" "), details: { rows, total } };
    },
    problem: ({ code, values, details }) => ({
      code,
      message: text(`errors.${code}`, values),
      details,
    }),
    success(type, output) {
      const key = `done.${type}`;
      return has(key) ? text(key, scalarsOf(output)) : text("outcome.done");
    },
  };
}

/** ICU has no null or boolean; messages choose on the words `null`, `true` and `false`. */
function icuValues(values: MessageValues): Record<string, string | number> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [
      key,
      typeof value === "number" ? value : String(value),
    ]),
  );
}

function scalarsOf(output: unknown): MessageValues {
  const entries = output instanceof Object ? Object.entries(output) : [];
  return Object.fromEntries(entries.filter(([, value]) => !(value instanceof Object)));
}
