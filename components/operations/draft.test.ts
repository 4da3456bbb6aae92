import fc from "fast-check";
import { expect, test } from "vitest";
import { blankMaterialSlot, draftOf, partsOf, slotNames, withoutSlots, withStep } from "./draft";

const slot = (name, role, more) => ({ ...blankMaterialSlot(role, null), name, ...more });
const saved = (draft) =>
  partsOf(
    draft,
    slotNames(draft, (each) => each.templateSlot ?? each.material),
  );
const lists = {
  slots: [
    slot("Fruit", "input", { material: "FRUIT" }),
    slot("Jam", "output", { material: "JAM", source: "link", linked: ["Fruit"] }),
  ].map(({ key, ...rest }) => rest),
  people: [],
  resources: [],
};

test("a link follows its slot through a rename, and goes when the slot does", () => {
  const draft = draftOf(lists);
  draft.slots[0].name = "Berries";
  expect(saved(draft).slots[1]).toMatchObject({ linked: ["Berries"], prefix: "JAM" });
  expect(saved(withoutSlots(draft, ({ role }) => role === "input")).slots).toMatchObject([
    { name: "Jam", linked: [] },
  ]);
});

test("a template's copy links within itself, under names of its own", () => {
  const draft = withStep(draftOf(lists), { code: "COOK", version: 3, name: "Cook", ...lists });
  const { steps, slots } = saved(draft);
  expect(steps).toEqual([{ name: "Cook", template: { code: "COOK", version: 3 } }]);
  expect(slots.slice(2)).toMatchObject([
    { name: "Fruit 2", step: "Cook", templateSlot: "Fruit" },
    { name: "Jam 2", step: "Cook", templateSlot: "Jam", linked: ["Fruit 2"] },
  ]);
});

test("a suggested name never clashes with another slot's", () => {
  const name = fc.constantFrom("A", "a", "A 2", "a 3");
  const typed = fc.uniqueArray(name, { selector: (each) => each.toLowerCase() });
  const property = fc.property(typed, fc.array(name), (names, materials) => {
    const slots = [
      ...materials.map((material) => slot("", "input", { material })),
      ...names.map((each) => slot(each, "input")),
    ];
    const given = saved({ ...lists, steps: [], slots }).slots.map((each) => each.name);
    expect(given.slice(materials.length)).toEqual(names);
    expect(new Set(given.map((each) => each.toLowerCase())).size).toBe(slots.length);
  });
  fc.assert(property, { seed: 5 });
});
