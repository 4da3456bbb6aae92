import { checkScreen, expect, logIn, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

/** The set-up screens, as an engineer works them. */
function engineer(page) {
  const button = (name, within = page) => within.getByRole("button", { name, exact: true });
  return {
    button,
    follow: (name) => page.getByRole("link", { name, exact: true }).click(),
    press: (name, within) => button(name, within).click(),
    group: (name, within = page) => within.getByRole("group", { name, exact: true }),
    row: (name) => page.getByRole("row").filter({ hasText: name }),
    type: (label, text, within = page) => within.getByLabel(label, { exact: true }).fill(text),
    pick: (label, option, within = page) =>
      within.getByLabel(label, { exact: true }).selectOption({ label: option }),
  };
}

test("an empty plant is set up through forms alone, and its first run traced", async ({
  page,
  empty,
}) => {
  const { button, follow, press, group, row, type, pick } = engineer(page);
  const station = new Station(page);
  const hub = () => page.getByRole("link", { name: "Set-up", exact: true }).first().click();

  await page.goto(empty.output.match(/http\S+\/setup#\S+/)[0]);
  await type("Full name", "Plant Administrator");
  await type("User ID", "first");
  await type("New password", "a long password");
  await type("New password again", "a long password");
  await press("Create and log in");
  await expect(page.getByText("Five steps to the first run")).toBeVisible();

  await test.step("equipment", async () => {
    await follow("Add equipment");
    await press("New equipment");
    await type("Name", "Bakery");
    await press("Save");
    await press("Add inside Bakery");
    await type("Name", "Mixer");
    await press("Save and add another");
    await expect(page.getByLabel("Name", { exact: true })).toHaveValue("");
    await type("Name", "Store");
    await pick("Type", "Storage zone");
    await press("Save");
    await expect(row("Store")).toContainText("Storage zone");
    await checkScreen(page, "plant-equipment");
  });

  await test.step("materials", async () => {
    await hub();
    await expect(page.getByText("Done", { exact: true })).toHaveCount(1);
    await checkScreen(page, "plant-checklist");
    await follow("Add materials");
    for (const name of ["Flour", "Water", "Dough"]) {
      await press("New material");
      await type("Name", name);
      await pick("Unit", "kilogram (kg)");
      await press("Save");
      await expect(button(name)).toBeVisible();
    }
  });

  await test.step("an operation", async () => {
    await hub();
    await follow("Add an operation");
    await press("New operation");
    await type("Name", "Mix dough");
    await pick("Runs on", "Bakery › Mixer");
    await pick("Material", "Flour (FLOUR)", group("Input 1"));
    await type("Usual amount in kg", "25", group("Input 1"));
    await press("Add an input");
    await pick("Material", "Water (WATER)", group("Input 2"));
    await pick("Quantity", "Always the same", group("Input 2"));
    await type("Amount in kg", "15", group("Input 2"));
    await pick("Material", "Dough (DOUGH)", group("Output 1"));
    await pick("Quantity", "Sum of inputs", group("Output 1"));
    await checkScreen(page, "plant-operation");
    await press("Save");
    await expect(row("Mix dough")).toContainText("Flour, Water");
  });

  await test.step("stock", async () => {
    await hub();
    await follow("Receive a lot");
    for (const [name, material] of Object.entries({ "F-1": "FLOUR", "W-1": "WATER" })) {
      await page.getByLabel("Lot name").fill(name);
      await page.getByLabel("Material").selectOption(material);
      await station.enter("Quantity", "100");
      await press("Receive lot");
      await expect(page.getByText(`Saved. Received ${name}`)).toBeVisible();
    }
  });

  await test.step("the first run, and its trace", async () => {
    await hub();
    await follow("Open the station");
    await station.tap("Pair this browser");
    await station.goTo("Mixer");
    await station.begin("Mix dough");
    await station.scanLot("F-1");
    await station.scanLot("W-1");
    await station.end();
    await expect.poll(async () => (await empty.lot("F-1")).quantity).toBe("75");
    await hub();
    await expect(page.getByRole("region", { name: "How work is done" })).toBeVisible();
    await checkScreen(page, "plant-hub");

    await page.goto(`${empty.url}/trace?lot=F-1&direction=forward`);
    const reached = page.getByRole("region", { name: "Every lot in the trace" });
    await expect(reached.getByRole("row", { name: /DOUGH-/ })).toContainText(/40\skg/);
  });
});

test("units, classes and materials are edited, hidden and kept from clashing", async ({
  page,
  sample,
}) => {
  const { button, press, row, type, pick } = engineer(page);
  await logIn(page, sample, "admin");

  await page.goto(`${sample.url}/plant/units`);
  await press("New unit");
  await type("Name", "sack");
  await type("Symbol", "sk");
  await pick("Measures", "Mass");
  await type("Size in kg", "25");
  await press("Save");
  await expect(row("sack")).toContainText(/25\skg/);
  await checkScreen(page, "plant-units");

  await sample.apply("material.define", { code: "HONEY", name: "Honey", unit: "kg" });
  await page.goto(`${sample.url}/plant/materials`);
  await press("Honey");
  await type("Shelf life in days", "90");
  await sample.apply("material.define", { code: "HONEY", name: "Clear honey", unit: "kg" });
  await press("Save");
  const changes = page.getByRole("region", { name: "What changed" });
  await expect(changes.getByRole("cell")).toHaveText(["Name", "Honey", "Clear honey"]);
  await checkScreen(page, "plant-conflict");
  await press("Drop mine and open theirs");
  await type("Shelf life in days", "90");
  await press("Save");
  await expect(row("Clear honey")).toContainText("90");
  await press("Hide Clear honey");
  await expect(button("Clear honey")).toBeHidden();

  await page.goto(`${sample.url}/plant/classes`);
  await press("New class");
  await expect(page.getByLabel("Members")).toContainText("SUGAR");
  await expect(page.getByLabel("Members")).not.toContainText("HONEY");
  await type("Name", "Sweeteners");
  await page.getByLabel("Members").selectOption("SUGAR");
  await press("Save");
  await expect(row("Sweeteners").getByRole("cell").nth(2)).toHaveText("1");
  await checkScreen(page, "plant-classes");

  await page.goto(`${sample.url}/plant/materials`);
  await page.getByLabel("Show hidden").check();
  await press("Restore Clear honey");
  await expect(button("Hide Clear honey")).toBeVisible();
  await sample.stop();
  await expect(button("Hide Clear honey")).toBeDisabled();
});

test("a step is copied from a template, updated, and an old version made current", async ({
  page,
  sample,
}) => {
  const { follow, press, group, row, type, pick } = engineer(page);
  const members = ["STRAWBERRY", "APRICOT"];
  await sample.apply("class.define", { kind: "material", code: "Soft fruit", members });
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/operations`);

  await follow("New step template");
  await type("Name", "Wash");
  await press("Add an input");
  await pick("Material", "Any of: Soft fruit");
  await press("Save");
  await expect(page.getByRole("link", { name: "Wash" })).toBeVisible();

  await press("New operation");
  await type("Name", "Prepare");
  await page.getByLabel("Runs on").selectOption("item:Kettle 1");
  await press("Remove Input 1");
  await page.getByLabel("Material").selectOption("item:PECTIN");
  await press("More", group("Output 1"));
  await pick("Counts as", "By-product");
  await page.getByText("People, tools, steps and sign-off").click();
  await pick("Or copy a template", "Wash");
  const narrowed = group("Step 1").getByLabel("Material");
  await expect(narrowed).not.toContainText("SUGAR");
  await narrowed.selectOption("item:APRICOT");
  await pick("Each run is signed by", "Quality");
  await checkScreen(page, "plant-operation-steps");
  await page.setViewportSize({ width: 360, height: 640 });
  await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await page.setViewportSize({ width: 1024, height: 768 });
  await press("Save");

  await follow("Wash");
  await press("Add a person");
  await press("Save");
  await press("Update it: Prepare");
  await expect(page.getByText("has a copy of an earlier version")).toBeHidden();
  await checkScreen(page, "plant-operations");

  await follow("Prepare");
  await expect(group("Person 1", group("Step 1"))).toBeVisible();
  await expect(narrowed).toHaveValue("item:APRICOT");
  await follow("Revisions");
  await press("Version 1");
  await expect(page.getByRole("region", { name: "What changed" })).toContainText("Anybody");
  await checkScreen(page, "plant-revision");
  await press("Make current");
  await expect(row("Version 3")).toContainText(/Current.*PREPARE, version 1/);
  await press("Version 2");
  await press("Copy as new");
  await type("Name", "Prepare twice");
  await press("Save");
  await pick("Operation", "Prepare twice");
  await expect(row("Current")).toContainText("PREPARE, version 2");

  for (const kind of ["Workflow", "Bill", "Instruction"]) {
    await page.getByRole("radio", { name: `${kind}s` }).click();
    await page.getByLabel(kind, { exact: true }).selectOption({ index: 1 });
    await press("Version 1");
    if (kind === "Instruction") await checkScreen(page, "plant-instruction-revision");
    await press("Copy as new");
    if (kind !== "Bill") await type("Name", "Second route");
    await type("Code", "COPY");
    await press("Save");
    await expect(page.getByRole("dialog")).toBeHidden();
    const { revisions } = await sample.api(`/api/revisions/${kind.toLowerCase()}/COPY`);
    expect(revisions).toMatchObject([{ version: 1, copiedFrom: { version: 1 } }]);
  }
});
