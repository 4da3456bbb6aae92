import { mkdtemp, readFile, rm, truncate, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import Excel from "exceljs";
import { limits } from "../lib/kernel/limits";
import { checkScreen, expect, test } from "./support/fixtures";
import { lotline } from "./support/server";

const materials = "Code,Name,Unit\nFLOUR,Wheat flour,kg\nSALT,=1+1,kg\nBREAD,Bread,ea\n";
const stock = (unit) =>
  [
    "Bestand im Lager",
    "",
    "Charge;Artikel;Menge;Einheit;MHD",
    "0099;FLOUR;1,234;kg;03/04/2031",
    `S-1;SALT;20;${unit};05/06/2031`,
  ].join("\r\n");

test("a new plant imports its spreadsheets, and exports its lists", async ({ page, empty }) => {
  const button = (name) => page.getByRole("button", { name, exact: true });
  const field = (name) => page.getByLabel(name, { exact: true });
  async function drop(files) {
    const dataTransfer = await page.evaluateHandle((entries) => {
      const transfer = new DataTransfer();
      for (const [name, text] of entries) transfer.items.add(new File([text], name));
      return transfer;
    }, Object.entries(files));
    await page.getByText("Drop files here").dispatchEvent("drop", { dataTransfer });
  }
  async function downloaded(control) {
    const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
    return readFile(await download.path());
  }
  async function exported(format) {
    await button("Export").click();
    return downloaded(button(format));
  }
  async function answerQuestions() {
    await expect(button("Preview")).toBeDisabled();
    await page.getByRole("radio", { name: "Decimal comma" }).check();
    await page.getByRole("radio", { name: "Day, month, year" }).check();
  }

  await page.goto(empty.output.match(/http\S+\/setup#\S+/)[0]);
  await field("Full name").fill("Plant Administrator");
  await field("User ID").fill("first");
  await field("New password").fill("a long password");
  await field("New password again").fill("a long password");
  await button("Create and log in").click();
  await page.getByRole("link", { name: "Import files" }).click();

  await test.step("a template, then two files in the wrong order", async () => {
    const row = page.getByRole("listitem", { name: "Materials", exact: true });
    expect(String(await downloaded(row.getByRole("button", { name: "CSV" })))).toContain(
      "code,name,unit",
    );
    await drop({ "stock.csv": stock("sacks"), "materials.csv": materials });
    await expect(page.getByText("Next: stock.csv")).toBeVisible();
    await button("Preview").click();
    await expect(page.getByRole("region", { name: "Changes" })).toContainText("Wheat flour");
    await checkScreen(page, "import-preview");
    await button("Import").click();
    await expect(page.getByText("Materials: 3 added")).toBeVisible();
  });

  await test.step("matching, questions, and an error by row and column", async () => {
    await field("What the table holds").selectOption("stock");
    await field("Lot (required)").selectOption("Charge");
    await field("Material (required)").selectOption("Artikel");
    await field("Quantity (required)").selectOption("Menge");
    await field("Unit").selectOption("Einheit");
    await field("Expiry date").selectOption("MHD");
    await button("Save this matching").click();
    await expect(page.getByText("Saved matching")).toBeVisible();
    await answerQuestions();
    await checkScreen(page, "import-matching");
    await button("Preview").click();
    const fault = page.getByRole("region", { name: "Errors" }).getByRole("cell");
    await expect(fault).toHaveText(["5", "Einheit", /sacks/]);
    await checkScreen(page, "import-errors");
    await button("Cancel").click();
  });

  await test.step("the corrected file is matched as saved", async () => {
    await drop({ "corrected.csv": stock("kg") });
    await expect(field("Lot (required)")).toHaveValue("Charge");
    await answerQuestions();
    await button("Preview").click();
    await button("Import").click();
    await expect(page.getByText("Imported corrected.csv.")).toBeVisible();
    expect(await empty.lot("0099")).toMatchObject({ quantity: "1.234", expires: "2031-04-03" });
  });

  await test.step("the export of a lot's trace", async () => {
    await page.getByRole("radio", { name: "Export" }).click();
    const epcis = page.getByRole("listitem", { name: "EPCIS 2.0" }).getByRole("button").first();
    await field("Only the trace of this lot").fill("nowhere");
    await epcis.click();
    await expect(page.getByRole("main").getByRole("alert")).toContainText("nowhere");
    await checkScreen(page, "export");
    await field("Only the trace of this lot").fill("0099");
    const document = String(await downloaded(epcis));
    expect(document).toContain("0099");
    expect(document).not.toContain("S-1");
  });

  await test.step("a filtered list exports in the form that imports", async () => {
    await page.goto(`${empty.url}/plant/materials`);
    await page.getByRole("searchbox").fill("salt");
    const file = await exported("As CSV");
    expect(String(file).trim().split("\r\n").slice(1)).toEqual(["SALT,'=1+1,kg,"]);
  });

  await test.step("a list exports all its pages, with numbers as numbers", async () => {
    const count = limits.pageRows + 1;
    const children = { count, pattern: "B-####" };
    await empty.apply("lot.start", { name: "TRAY", material: "BREAD", children });
    await page.goto(`${empty.url}/stock`);
    await page.getByRole("radio", { name: "By lot" }).click();
    await expect(page.getByRole("link", { name: "0099", exact: true })).toBeVisible();
    const book = await new Excel.Workbook().xlsx.load(await exported("For Excel (XLSX)"));
    const rows = book.worksheets[0].getSheetValues().filter(Boolean);
    const texts = rows.map((row) => row.slice(1).map((cell) => cell.richText?.[0].text ?? cell));
    expect(texts[1]).toEqual(expect.arrayContaining(["0099", "Wheat flour", 1.234, "kg"]));
    expect(texts.filter(([name]) => name.startsWith("B-"))).toHaveLength(count);
  });

  await test.step("without the server", async () => {
    await page.goto(`${empty.url}/import`);
    await expect(button("Choose files")).toBeEnabled();
    await empty.stop();
    await expect(button("Choose files")).toBeDisabled();
  });
});

test("the command line previews, imports and exports, with no server running", async () => {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline import "));
  const save = (name, text) => writeFile(path.join(folder, name), text);
  const run = (line) => lotline([...line.split(" "), "--data", folder], { cwd: folder });
  try {
    await save("links.csv", "Item;Grade;Input Lot;Batch;Menge\nflour;A;0099;B1;1,234\n");
    const line =
      "import links.csv --map input_material=Item+Grade --map output_lot=Batch --map input_quantity=Menge";

    const doubt = await run(line);
    expect(doubt).toMatchObject({ code: 1, stdout: "" });
    expect(doubt.stderr).toMatch(/row 2, column “Menge”.*--decimal comma.*\nNothing was imported/);
    expect((await run(`${line} --decimal comma --dry-run`)).stdout).toContain("Links: 1 to add");
    expect((await run(`${line} --decimal comma`)).stdout).toContain("Links: 1 added");

    const links = await run("export links --lot B1");
    expect(links).toMatchObject({ code: 0, stderr: "" });
    expect(links.stdout).toContain("0099,flour-A,1.234,");

    await save("huge.csv", "");
    await truncate(path.join(folder, "huge.csv"), limits.importFileBytes + 1);
    for (const [wrong, code, message] of [
      ["import a.csv --kind links --map lot=x", 2, "The fields are input_lot"],
      ["import a.csv --time-zone Mars", 2, "Europe/Berlin"],
      ["export lots --format pdf", 2, "csv, xlsx"],
      ["import a.csv", 1, "Cannot read a.csv"],
      ["import huge.csv", 1, "limit of 134,217,728 bytes"],
    ]) {
      const result = await run(wrong);
      expect(result, wrong).toMatchObject({ code, stderr: expect.stringContaining(message) });
      expect(result.stderr).not.toContain("    at ");
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});

test("a tablet plant's public record imports and traces on the command line", async () => {
  const reference = process.env.LOTLINE_REFERENCE_DATA;
  test.skip(!reference, "LOTLINE_REFERENCE_DATA is not set");
  const folder = await mkdtemp(path.join(tmpdir(), "lotline import "));
  const cwd = path.resolve(reference, "real-logs/tablets");
  const run = (line) => lotline([...line.split(" "), "--data", folder], { cwd });
  try {
    const { stdout } = await run(
      "import links.csv --map input_material=input_material+input_code --map output_material=product_code --map output_lot=output_batch",
    );
    // The source counts 317 input lots and 1,005 batches.
    expect(stdout).toContain("Links: 4,020 added");
    expect(stdout).toContain("Lots: 1,322 added");
    const traced = await run("trace 2 --material lactose --forward --format json");
    expect(JSON.parse(traced.stdout).lots).toHaveLength(27);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});
