import { readFile } from "node:fs/promises";
import { canReadPdf, pdfPages } from "../lib/features/reports/testing/read-reports";
import { checkScreen, expect, logIn, test } from "./support/fixtures";
import { sign } from "./support/signing";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const link = (page, name) => page.getByRole("link", { name, exact: true });
const tab = (page, name) => page.getByRole("radio", { name });
const rows = (page, name) => page.getByRole("region", { name, exact: true }).locator("tbody tr");

async function search(page, text) {
  await page.getByRole("search").getByRole("combobox").click();
  await page.keyboard.type(text, { delay: 120 });
  await page.keyboard.press("Enter");
}

async function downloadFrom(page, name, copyName) {
  const [download] = await Promise.all([page.waitForEvent("download"), link(page, name).click()]);
  const folder = process.env.LOTLINE_SCREENSHOTS;
  if (folder) await download.saveAs(`${folder}/${copyName}`);
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

test("a mock recall goes from search to PDF in at most six clicks", async ({ page, sample }) => {
  await logIn(page, sample, "quality");
  let clicks = 0;
  await page.exposeFunction("countClick", () => clicks++);
  await page.evaluate(() => document.addEventListener("pointerdown", window.countClick, true));

  await search(page, "SUG-101");
  await page.getByRole("main").getByRole("link", { name: "Recall", exact: true }).click();
  await button(page, "Mock recall").click();
  await checkScreen(page, "recall-mock-dialog");
  await button(page, "Record").click();
  await expect(page.getByRole("heading", { name: /^Mock recall \d/ })).toBeVisible();
  const pdf = await downloadFrom(page, "PDF report", "recall.pdf");
  expect(clicks).toBeGreaterThan(0);
  expect(clicks).toBeLessThanOrEqual(6);
  expect(pdf.name).toMatch(/^Mock-recall-\d-SUG-101\.pdf$/);
  expect(pdf.bytes.subarray(0, 5).toString()).toBe("%PDF-");
  // The sample's first 750 kg of sugar are used up, 100 kg to a batch.
  if (canReadPdf)
    expect(pdfPages(pdf.bytes).join("")).toContain("SUG-101 SUGAR Yes kg 750 0 0 750 0 0");
  await checkScreen(page, "recall-mock");

  await tab(page, /^Shipments/).click();
  await expect(rows(page, "Shipments").first()).toContainText("Sample Grocers");
  await checkScreen(page, "recall-shipments");
  await page
    .getByRole("button", { name: /^Why is/ })
    .first()
    .click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toContainText([
    "SUG-101",
    "JAM-",
    "JAR-",
    "CASE",
  ]);
  await checkScreen(page, "recall-path");
  await page.keyboard.press("Escape");
  await tab(page, "Balance").click();
  await expect(rows(page, "Balance").first()).toContainText("750 kg");
  await checkScreen(page, "recall-balance");

  await link(page, "Back").click();
  await expect(rows(page, "Recorded recalls").first()).toContainText("100 %");
  await tab(page, "Supplier").click();
  await checkScreen(page, "recall-start");
  await page.getByRole("combobox", { name: "Supplier" }).fill("Sample Sugar Mill");
  await button(page, "Find affected lots").click();
  await expect(page.getByText("Lots from Sample Sugar Mill")).toBeVisible();
});

test("quality finds a cause, recalls it, closes the recall and certifies a batch", async ({
  page,
  sample,
}) => {
  await sample.apply("material.define", { code: "SAUCE", unit: "kg" });
  for (const name of ["CHILLI-1", "CHILLI-2"]) {
    await sample.apply("lot.receive", { name, material: "SAUCE", quantity: "10" });
  }
  for (const [name, lot] of [
    ["HOT-1", "CHILLI-1"],
    ["HOT-2", "CHILLI-1"],
    ["MILD", "CHILLI-2"],
  ]) {
    const outputs = [{ name, material: "SAUCE", quantity: "2" }];
    await sample.apply("run.record", {
      operation: "Cook",
      inputs: [{ lot, quantity: "2" }],
      outputs,
    });
  }
  await logIn(page, sample, "quality");
  await page.goto(`${sample.url}/recall/common-cause`);
  await page.getByLabel("Bad lots").fill("HOT-1\nHOT-2");
  await page.getByLabel("Good lots").fill("MILD");
  await button(page, "Compare").click();
  await expect(rows(page, "Possible causes, the likeliest first")).toContainText(["CHILLI-1"]);
  await checkScreen(page, "common-cause");

  await link(page, "See what it affects").click();
  await button(page, "Open recall").click();
  await page.getByLabel("Reason").fill("Undeclared mustard");
  await button(page, "Sign and hold").click();
  await sign(page, "quality");
  await expect(page.getByRole("heading", { name: /^Recall \d/ })).toBeVisible();
  await expect(page.getByText("3 of 3")).toBeVisible();
  await expect(rows(page, "In stock")).toContainText([/hold/i, /hold/i, /hold/i]);
  await checkScreen(page, "recall-open");
  await downloadFrom(page, "PDF report", "recall-open.pdf");

  await button(page, "Close recall").click();
  await page.getByLabel("Reason").fill("Tests found no mustard");
  await page.getByLabel("Release all of it now instead").check();
  await checkScreen(page, "recall-close");
  await button(page, "Sign and close").click();
  await sign(page, "quality");
  await expect(page.getByText("0 of 3")).toBeVisible();

  await page.goto(`${sample.url}/batch-record?lot=HOT-1`);
  await expect(rows(page, "What needs a look")).toContainText(["Undeclared mustard"]);
  await button(page, "Certify").click();
  await sign(page, "quality");
  await expect(page.getByText("Certified", { exact: true })).toBeVisible();
  await checkScreen(page, "batch-record");
  await tab(page, "Whole record").click();
  await expect(rows(page, "Input lots")).toContainText(["CHILLI-1"]);
  await checkScreen(page, "batch-record-whole");
  expect(
    JSON.parse((await downloadFrom(page, "JSON", "batch-record.json")).bytes).isCertified,
  ).toBe(true);
});

test("the command line gives the route's answer, and the same for people and spreadsheets", async ({
  sample,
}) => {
  const print = async (...options) => (await sample.run("recall", "SUG-101", ...options)).stdout;
  expect(JSON.parse(await print("--format", "json"))).toEqual(
    await sample.api("/api/recall?lot=SUG-101"),
  );
  expect(await print()).toMatch(/SUG-101 +SUGAR +Yes +kg +750 +0 +0 +750/);
  expect(await print("--format", "csv")).toMatch(
    /^lot,number,material,.*\r\nSUG-101,.*,kg,750,0,0,750,0,0\r/,
  );
  expect((await sample.run("recall")).code).toBe(2);
  expect(await sample.run("recall", "nope")).toMatchObject({ code: 1, stdout: "" });
});
