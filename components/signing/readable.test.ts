import { expect, test } from "vitest";
import { readable } from "./readable";

const [known, unknown, work] = ["1", "2", "3"].map(
  (n) => `${n.repeat(8)}-0000-4000-8000-000000000000`,
);
const mentions = { [known]: "FLOUR-7", [work]: { type: "lot.scrap" } };
const shown = (input) => readable(input, mentions, (time) => `at ${time.slice(11, 16)}`);

test("an input is shown with names for ids, and with nothing that only a program needs", () => {
  expect(
    shown({
      lines: [{ lot: { id: known }, quantity: "2" }],
      into: [{ id: unknown, name: "PART-1" }],
      items: [work],
      edits: [],
      due: "2026-03-01T08:30:00Z",
      closed: false,
    }),
  ).toEqual({
    lines: [{ lot: "FLOUR-7", quantity: "2" }],
    into: [{ name: "PART-1" }],
    due: "at 08:30",
    closed: false,
  });
});

test("the record that a command is about keeps its name beside the other fields", () => {
  expect(shown({ id: known, reason: "Overheard" })).toEqual({
    for: "FLOUR-7",
    reason: "Overheard",
  });
});

test("a lot given by id and name is shown once, unless the two differ", () => {
  expect(shown({ lot: { id: known, name: "FLOUR-7" } })).toEqual({ lot: "FLOUR-7" });
  expect(shown({ lot: { id: known, name: "OLD" } })).toEqual({
    lot: { for: "FLOUR-7", name: "OLD" },
  });
});
