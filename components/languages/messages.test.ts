import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { describe, expect, test } from "vitest";
import { exchangeMessages } from "@/lib/exchange/messages";
import { spanishExchangeMessages } from "@/lib/exchange/messages-es";
import { outcomeMessages } from "@/lib/features/messages";
import { spanishOutcomeMessages } from "@/lib/features/messages-es";
import { messages } from "../messages";
import { spanishMessages } from "../messages-es";

const root = path.join(import.meta.dirname, "../..");

function entriesOf(nested, prefix = "") {
  return Object.entries(nested).flatMap(([key, value]) =>
    typeof value === "string" ? [[prefix + key, value]] : entriesOf(value, `${prefix}${key}.`),
  );
}

const flatten = (nested) => Object.fromEntries(entriesOf(nested));
const read = (file) => flatten(JSON.parse(readFileSync(path.join(root, file), "utf8")));

function filesOf(folder, language) {
  return readdirSync(path.join(root, folder), { recursive: true })
    .map((file) => path.join(folder, file))
    .filter((file) => file.endsWith(path.join("messages", `${language}.json`)));
}

/** Every element of a message, those inside its choices too. Throws if it is not ICU. */
function elementsOf(message) {
  const walk = (elements) =>
    elements.flatMap((element) => [
      element,
      ...walk(element.children ?? []),
      ...Object.values(element.options ?? {}).flatMap(({ value }) => walk(value)),
    ]);
  return walk(parse(message));
}

function argumentsOf(message) {
  const found = elementsOf(message)
    .filter(({ type }) => type !== TYPE.literal && type !== TYPE.pound)
    .map(({ type, value, offset }) => `${value} ${TYPE[type]} ${offset ?? ""}`);
  return [...new Set(found)].sort();
}

function choicesOf(message) {
  return elementsOf(message).flatMap(({ value, options = {} }) =>
    Object.keys(options).map((choice) => `${value} ${choice}`),
  );
}

function wordsOf(message) {
  return elementsOf(message)
    .filter(({ type }) => type === TYPE.literal)
    .flatMap(({ value }) => value.match(/\p{L}+/gu) ?? []);
}

const english = flatten(messages);
const spanish = flatten(spanishMessages);
const translated = Object.keys(english).filter((key) => key in spanish);

test("every English message has a Spanish one, and the reverse", () => {
  expect(Object.keys(english).filter((key) => !spanish[key]?.trim())).toEqual([]);
  expect(Object.keys(spanish).filter((key) => !(key in english))).toEqual([]);
});

test("each message is valid ICU, with the same arguments in both languages", () => {
  for (const key of translated) {
    expect.soft(() => parse(english[key]), `${key} in English`).not.toThrow();
    expect.soft(() => parse(spanish[key]), `${key} in Spanish`).not.toThrow();
    expect.soft(argumentsOf(spanish[key]), key).toEqual(argumentsOf(english[key]));
  }
});

// Spanish may need more: it inflects where English does not.
test("the Spanish has every select and plural choice of the English", () => {
  const missing = translated.flatMap((key) =>
    choicesOf(english[key])
      .filter((choice) => !choicesOf(spanish[key]).includes(choice))
      .map((choice) => `${key}: ${choice}`),
  );
  expect(missing).toEqual([]);
});

test("no message of more than two words is left in English", () => {
  const same = translated.filter((key) => spanish[key] === english[key]);
  expect(same.filter((key) => wordsOf(english[key]).length > 2)).toEqual([]);
});

describe.each([
  { folder: "lib/features", lists: { en: outcomeMessages, es: spanishOutcomeMessages } },
  { folder: "lib/kernel", lists: { en: outcomeMessages, es: spanishOutcomeMessages } },
  { folder: "lib/exchange", lists: { en: exchangeMessages, es: spanishExchangeMessages } },
  { folder: "components", lists: { en: messages, es: spanishMessages } },
])("the message files in $folder", ({ folder, lists }) => {
  test("come in pairs with the same keys", () => {
    const keysByFolder = (language) =>
      Object.fromEntries(
        filesOf(folder, language).map((file) => [
          path.dirname(file),
          Object.keys(read(file)).sort(),
        ]),
      );
    expect(keysByFolder("es")).toEqual(keysByFolder("en"));
  });

  test.each(["en", "es"])("named %s.json are all in their list", (language) => {
    const listed = flatten(lists[language]);
    const files = filesOf(folder, language);
    const isListed = (file) =>
      Object.entries(read(file)).every(([key, message]) => listed[key] === message);
    expect(files).not.toEqual([]);
    expect(files.filter((file) => !isListed(file))).toEqual([]);
  });
});
