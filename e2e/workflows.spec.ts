import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

test("a workflow is set up on screen, and guides a lot through a station offline", async ({
  page,
  sample,
}) => {
  test.setTimeout(90_000);
  await sample.apply("equipment.define", { path: "Orchard Works/Lab/Bench", level: "line" });
  for (const name of ["Label", "Inspect"]) {
    await sample.apply("operation.define", { code: name, name, equipment: ["Bench"], slots: [] });
  }
  await logIn(page, sample, "admin");
  const dialog = page.getByRole("dialog");
  const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
  const group = (name) => dialog.getByRole("group", { name, exact: true });
  async function fill(within, fields) {
    for (const [label, value] of Object.entries(fields)) {
      const control = within.getByLabel(label, { exact: true }).first();
      await (typeof value === "string" ? control.fill(value) : control.selectOption(value));
    }
  }
  async function save() {
    await press("Save", dialog);
    await expect(dialog).toBeHidden();
  }

  await page.goto(`${sample.url}/workflows`);
  await press("New workflow");
  await fill(dialog, { Code: "GIFT", Name: "Gift jars" });
  await fill(group("Step 1"), { Name: "Labelling", Operation: { label: "Label" } });
  await press("Add a step");
  await fill(group("Step 2"), { Name: "Check", Operation: { label: "Inspect" } });
  await press("Add a path", group("Step 2"));
  await fill(group("Path 1"), { Kind: { label: "Rework" }, "Leads to": { label: "Labelling" } });
  await press("Add a timer");
  await fill(group("Timer 1"), {
    Name: "Glue",
    "Starts after": { label: "Labelling" },
    "Stops at": { label: "Check" },
    "At most (minutes)": "90",
  });
  await checkScreen(page, "workflow-form");
  await save();
  await expect(page.getByText("Glue: from Labelling to Check, at most 1 hr 30 min")).toBeVisible();
  await press("New bill");
  await fill(dialog, { Code: "GIFT-JAR", Makes: { value: "JAR-STR" } });
  await fill(group("Component 1"), { Material: { value: "JAM-STR" }, "Quantity (kg)": "0.34" });
  await save();
  await expect(page.getByText(/0\.34\skg Strawberry jam, bulk/)).toBeVisible();
  await checkScreen(page, "workflows");

  await page.goto(`${sample.url}/work-messages`);
  await press("New message");
  await fill(dialog, {
    Name: "Ribbon",
    Message: "Use the red ribbon.",
    "Attached to": { label: "Step" },
    Workflow: { value: "GIFT" },
    Step: { label: "Check" },
    "Send mail to": "quality@example.com",
  });
  await save();

  await page.goto(`${sample.url}/orders`);
  await press("New order");
  await fill(dialog, {
    Order: "PO-7",
    Material: { value: "JAR-STR" },
    "Quantity (ea)": "24",
    Workflow: { value: "GIFT" },
  });
  await save();
  await press("Start a lot", page.getByRole("row", { name: "PO-7" }));
  await fill(dialog, { "Lot name": "GIFT-1", "Quantity (ea)": "12" });
  await save();

  const station = new Station(page);
  const waiting = page
    .getByRole("region", { name: "Waiting for this station" })
    .getByRole("button", { name: "GIFT-1" });
  await page.goto(`${sample.url}/station`);
  await station.goTo("Bench");
  await expect(waiting).toContainText("Labelling");
  await station.readyForOffline();
  await sample.stop();

  await station.begin("Inspect");
  await scan(page, "GIFT-1");
  await expect(page.getByText("GIFT-1 is waiting for Labelling")).toBeVisible();
  await press("Remove GIFT-1");
  await press("Cancel run");
  await waiting.click();
  await expect(page.getByText("GIFT-1 is at Labelling")).toBeVisible();
  await press("End run");
  await expect(waiting).toContainText(/Glue: 1 hr \d+ mins? left/);
  await checkScreen(page, "waiting-work");
  await waiting.click();
  await expect(page.getByText("Use the red ribbon.")).toBeVisible();
  await fill(page, { "Next step": { label: "Rework: Labelling" } });
  await checkScreen(page, "lot-guidance");
  await press("End run");
  await expect(waiting).toContainText("Labelling");

  await sample.start();
  await page.goto(`${sample.url}/work-messages`);
  await page.getByRole("radio", { name: "Unsent mail" }).click();
  await expect(page.getByRole("row", { name: "quality@example.com" })).toContainText("GIFT-1");
  await expect(page.getByText("No mail server is set up")).toBeVisible();
  await checkScreen(page, "work-messages");

  await page.goto(`${sample.url}/orders`);
  await expect(page.getByRole("row", { name: "PO-7" })).toContainText(/0 of 24\sea/);
  await checkScreen(page, "orders");
  await page.getByRole("radio", { name: "Lots under way" }).click();
  await press("GIFT-1");
  await fill(dialog, { Step: { label: "Check" }, Reason: "The label was fine" });
  await save();
  await expect(page.getByRole("row", { name: "GIFT-1" })).toContainText("Check");
});
