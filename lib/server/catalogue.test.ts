import { describe, expect, test } from "vitest";
import { exchangeMessages } from "@/lib/exchange/messages";
import { outcomeMessages } from "@/lib/features/messages";
import { predictors } from "@/lib/features/tablet";
import { limits } from "@/lib/kernel/limits";
import { createWording, mergeMessages } from "@/lib/kernel/messages";
import { routes } from "./api";
import { features } from "./features";
import { definitionsOf } from "./open-plant";

const screenFiles = import.meta.glob("../../components/*/messages/en.json", {
  eager: true,
  import: "default",
});
const wording = createWording(
  "en",
  mergeMessages([outcomeMessages, exchangeMessages, ...Object.values(screenFiles)]),
);
const { commands } = definitionsOf(features);
const offered = commands.filter(({ internal }) => !internal);
const rights = features.flatMap((feature) => Object.entries(feature.rights ?? {}));
const codesOf = ({ steps, constraints = {} }) => [
  ...new Set([...steps.flatMap(({ codes = [] }) => codes), ...Object.values(constraints)]),
];

describe("there are words for", () => {
  test.each([
    ["each refusal", commands.flatMap(codesOf).map((code) => `errors.${code}`)],
    ["each command", offered.map(({ type }) => `commandNames.${type}`)],
    ["each right", rights.map(([right]) => `rightNames.${right}`)],
    ["each outbox entry", predictors.map(({ type }) => `outbox.${type}`)],
    [
      "each kind of refused work",
      predictors.map(({ type }) => `review.work.${type.replaceAll(".", "-")}`),
    ],
  ])("%s", (_, keys) => {
    expect([...new Set(keys)].filter((key) => !wording.has(key))).toEqual([]);
  });
});

test("every right that a command or route needs is one that a role can grant", () => {
  const needed = [
    ...commands.map(({ right }) => right),
    ...routes.map(({ access }) => access.right),
  ];
  expect(needed.filter((right) => right && !rights.some(([known]) => known === right))).toEqual([]);
});

test("a predictor needs the same right as its command", () => {
  for (const { type, version, right } of predictors) {
    const command = commands.find((each) => each.type === type && each.version === version);
    expect(command.right ?? right, type).toBe(right);
  }
});

// After a change, `npx vitest run lib/server/catalogue --update` writes the page again.
test("the reference page lists what the code offers", async () => {
  const code = (text) => `\`${text}\``;
  const table = (headers, rows) =>
    [headers, headers.map(() => "---"), ...rows.toSorted((a, b) => (a[0] < b[0] ? -1 : 1))]
      .map((cells) => `| ${cells.map((cell) => String(cell).replaceAll("|", "\\|")).join(" | ")} |`)
      .join("\n");
  const fieldsOf = (schema) =>
    Object.entries((schema?.in ?? schema)?.shape ?? {})
      .map(([name, field]) => code(field.safeParse(undefined).success ? `${name}?` : name))
      .join(" ");
  const flattened = (messages, prefix) =>
    Object.entries(messages).flatMap(([key, value]) =>
      typeof value === "string"
        ? [[code(prefix + key), code(value.replaceAll("\n", " "))]]
        : flattened(value, `${prefix}${key}.`),
    );
  const accessOf = (access) => (access.right ? code(access.right) : access);

  const page = [
    "# Reference",
    "Written from the code by `lib/server/catalogue.test.ts`. `?` marks an optional field.",
    "## Commands",
    table(
      ["Type", "Does", "Right", "Input"],
      offered.map(({ type, right, input }) => [
        code(type),
        wording.text(`commandNames.${type}`),
        right ? code(right) : "depends",
        fieldsOf(input),
      ]),
    ),
    "## Routes",
    table(
      ["Path", "Method", "Does", "Access", "Query or body"],
      routes.map(({ path, method, summary, access, query, body }) => [
        code(path),
        method,
        summary,
        accessOf(access),
        fieldsOf(query ?? body),
      ]),
    ),
    "## Rights",
    "`admin` holds every right.",
    table(
      ["Right", "Allows", "Built-in roles"],
      rights.map(([right, roles]) => [
        code(right),
        wording.text(`rightNames.${right}`),
        roles.join(", "),
      ]),
    ),
    "## Limits",
    table(
      ["Limit", "Value"],
      Object.entries(limits).map(([name, value]) => [code(name), value.toLocaleString("en")]),
    ),
    "## Error codes",
    table(["Code", "Message"], flattened(outcomeMessages.errors, "")),
  ];
  await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("../../docs/reference.md");
});
