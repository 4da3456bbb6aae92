import { randomUUID } from "node:crypto";
import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("a supervisor corrects a run, takes a unit apart and reads the stock", async ({
  page,
  sample,
}) => {
  test.slow();
  const button = (name) => page.getByRole("button", { name, exact: typeof name === "string" });
  async function typeQuantity(quantity) {
    await page.getByLabel("Quantity in kg").fill(quantity);
    await button("Done").tap();
  }
  const equipment = "Orchard Works/Packing hall/Case packer";
  for (const code of ["Pieces", "Packs"])
    await sample.apply("material.define", { code, unit: "kg" });
  await sample.apply("operation.define", {
    code: "Pack",
    name: "Pack",
    equipment: [equipment],
    slots: [
      { name: "Pieces", role: "input", material: "Pieces" },
      { name: "Packs", role: "output", material: "Packs", source: "link", linked: ["Pieces"] },
    ],
  });
  await sample.apply("lot.receive", { name: "G1", material: "Pieces", quantity: "120" });
  await sample.apply("lot.receive", { name: "G2", material: "Pieces", quantity: "10" });
  const run = randomUUID();
  await sample.apply("run.begin", { run, operation: "Pack", equipment });
  await sample.apply("run.end", {
    run,
    inputs: [{ slot: "Pieces", lot: "G1", quantity: "100" }],
    outputs: [{ slot: "Packs", name: "P1", quantity: "100" }],
  });
  await logIn(page, sample, "supervisor");

  await test.step("a correction that overdraws is refused, and the right one is kept", async () => {
    await page.goto(`${sample.url}/run?id=${run}`);
    await page.getByRole("link", { name: "Correct" }).tap();
    await button(/Right quantity of G1/).tap();
    await typeQuantity("121");
    await page.getByLabel("Reason").fill("Misread the scale");
    await button("Save correction").tap();
    await expect(page.getByText("1 kg short")).toBeVisible();
    await checkScreen(page, "correct");
    await button(/Right quantity of G1/).tap();
    await typeQuantity("98");
    await button("Save correction").tap();
    await expect(page.getByText(/P1: 100\skg → 98\skg/)).toBeVisible();
    expect((await sample.lot("G1")).quantity).toBe("22");
    expect((await sample.lot("P1")).quantity).toBe("98");
  });

  await test.step("a forgotten lot is added", async () => {
    await button("Add an input").tap();
    await page.getByLabel("Lot name or scan").fill("g2");
    await button("Find").tap();
    await typeQuantity("4");
    await page.getByLabel("Reason").fill("Topped up from a second tub");
    await button("Save correction").tap();
    await expect(page.getByText(/P1: 98\skg → 102\skg/)).toBeVisible();
    await page.getByRole("link", { name: "Back" }).tap();
    await expect(page.getByRole("heading", { name: "Pack", exact: true })).toBeVisible();
    await expect(page.getByText(/G1: 100\skg → 98\skg/)).toBeVisible();
    await checkScreen(page, "run-corrected");
  });

  await test.step("a part goes back into stock", async () => {
    await page.goto(`${sample.url}/lots?lot=P1`);
    await page.getByRole("link", { name: "Parts" }).tap();
    await button("Remove G2").tap();
    await page.getByLabel("Reason").fill("Wrong size");
    await button("Save").tap();
    await expect(page.getByText(/Taken out by .*Wrong size/)).toBeVisible();
    await checkScreen(page, "parts");
    expect((await sample.lot("G2")).quantity).toBe("10");
  });

  await test.step("the stock shows it, and showed none of it in the past", async () => {
    await page.goto(`${sample.url}/stock`);
    await expect(page.getByRole("row", { name: /Pieces/ })).toContainText(/32\skg/);
    await checkScreen(page, "stock");
    await page.getByLabel("Material", { exact: true }).selectOption({ label: "Pieces" });
    await page.getByRole("radio", { name: "By lot" }).tap();
    await expect(page.getByRole("row")).toHaveText([/Lot/, /G1.*22\skg/, /G2.*10\skg/]);
    await page.getByLabel("At an earlier time").fill("2020-01-01T06:00");
    await expect(page.getByText("No lot with stock fits these filters.")).toBeVisible();
  });
});
