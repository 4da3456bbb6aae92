import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { hasReferenceData, referenceFile } from "../lib/testing/reference-data";
import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";

test.use({ serviceWorkers: "allow" });

const graphOf = (page) => page.getByRole("region", { name: "Graph" });
const box = (page, name) => graphOf(page).getByRole("button", { name });
const searchBox = (page) => page.getByRole("search").getByRole("combobox");
const lotRows = (page) =>
  page.getByRole("region", { name: "Every lot in the trace" }).locator("tbody tr");

async function bake(server) {
  for (const code of ["FLOUR", "YEAST", "BREAD"]) {
    await server.apply("material.define", { code, unit: "kg" });
  }
  const delivery = { quantity: "100", number: "77" };
  await server.apply("lot.receive", { name: "FL-1", material: "FLOUR", ...delivery });
  await server.apply("lot.receive", { name: "YE-1", material: "YEAST", ...delivery });
  await server.apply("run.record", {
    operation: "Bake",
    inputs: [
      { lot: "FL-1", quantity: "40" },
      { lot: "YE-1", quantity: "0.5" },
    ],
    outputs: [{ name: "BR-1", material: "BREAD", quantity: "38" }],
  });
  const lines = [{ lot: "BR-1", quantity: "8" }];
  await server.apply("lot.ship", { lines, customer: "=Deli", reference: "NOTE-5" });
}

test("quality traces a lot both ways", async ({ page, sample }) => {
  await bake(sample);
  await logIn(page, sample, "quality");
  await expect(page.getByRole("link", { name: /BR-1/ })).toBeVisible();
  await checkScreen(page, "trace-start");

  await scan(page, "nothing-like-it");
  await expect(page.getByText("No such lot")).toBeVisible();
  await scan(page, "77");
  await expect(page.getByText("2 lots match 77")).toBeVisible();
  await page.getByRole("link", { name: /FL-1/ }).click();
  await expect(page.getByText("1 lot reached, 1 shipment to 1 customer")).toBeVisible();
  await expect(graphOf(page).getByText("40 kg")).toBeVisible();
  await expect(page.getByRole("cell", { name: "=Deli" })).toBeVisible();

  await box(page, "Bake").click();
  await expect(page.getByRole("link", { name: "Open the run" })).toHaveAttribute(
    "href",
    /^\/run\?id=/,
  );
  await box(page, "BR-1").click();
  await page.getByRole("link", { name: "Trace from here" }).click();
  await expect(page.getByText("This lot is not recorded as going into any other.")).toBeVisible();
  await page.getByRole("radio", { name: "Came from" }).click();
  await expect(lotRows(page)).toHaveText([/BR-1/, /FL-1/, /YE-1/]);
  await page.reload();
  await page.getByLabel("Filter lots").fill("yeast");
  await expect(lotRows(page)).toHaveText([/YE-1/]);
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("button", { name: "Lots, as CSV" }).click();
  const rows = parse(await readFile(await (await download).path()), { bom: true, columns: true });
  expect(rows.map(({ name }) => name)).toEqual(["BR-1", "FL-1", "YE-1"]);

  await test.step("one box takes a shipment, a pasted list and the start of a name", async () => {
    await scan(page, "note-5");
    await expect(page.getByRole("heading", { name: "Trace of note-5" })).toBeVisible();
    await expect(lotRows(page)).toHaveText([/BR-1.*Start/, /FL-1/, /YE-1/]);
    await searchBox(page).evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text", "FL-1\r\nYE-1\r\nTYPO\r\n");
      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await expect(page.getByText("No lot, shipment or order matches TYPO.")).toBeVisible();
    await page.getByRole("link", { name: "Trace the other 2" }).click();
    await expect(page.getByText("1 lot reached from 2")).toBeVisible();
    await searchBox(page).fill("case-");
    await page.getByRole("listbox").getByRole("option").first().click();
  });

  await test.step("a selected box lights its paths, and keys move the graph", async () => {
    await box(page, "SUG-101").click();
    await expect(page.getByRole("complementary")).toContainText("Sample Sugar Mill");
    await expect(page.locator("[data-lit=true]")).not.toHaveCount(0);
    await expect(page.locator("[data-lit=false]")).not.toHaveCount(0);
    await checkScreen(page, "trace-backward");
    const viewport = page.locator(".react-flow__viewport");
    for (const key of ["ArrowRight", "+", "Home"]) {
      const before = await viewport.getAttribute("style");
      await page.keyboard.press(key);
      await expect(viewport).not.toHaveAttribute("style", before);
    }
    await page.getByRole("link", { name: "Open the lot" }).click();
    await expect(page.getByRole("region", { name: "Runs, splits and merges" })).toContainText(
      "Used",
    );
    await page.getByRole("link", { name: "Where it went" }).click();
    await box(page, "SUG-101").waitFor();
    await checkScreen(page, "trace-forward");
    await page.setViewportSize({ width: 360, height: 640 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  await test.step("with no server, it shows a saved trace, or a partial one that says so", async () => {
    await page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");
    await sample.stop();
    await scan(page, "FL-404");
    await expect(page.getByText("This tablet knows nothing of FL-404.")).toBeVisible();
    await page.goBack();
    await expect(lotRows(page).first()).toContainText("SUG-101");
    await scan(page, "ye-1");
    await expect(page.getByText("Partial trace.")).toBeVisible();
    await box(page, "YE-1").waitFor();
    await checkScreen(page, "trace-partial");
  });
});

test("a reversed run and a lot's own page show what was put right", async ({ page, sample }) => {
  await bake(sample);
  const mistake = {
    id: randomUUID(),
    type: "run.record",
    input: {
      operation: "Proof",
      inputs: [{ lot: "FL-1", quantity: "4" }],
      outputs: [{ name: "BR-0", material: "BREAD", quantity: "4" }],
    },
  };
  await sample.api("/api/commands", { commands: [mistake] });
  await sample.apply("command.reverse", { command: mistake.id, reason: "Wrong flour" });
  await logIn(page, sample, "quality");
  await page.goto(`${sample.url}/trace?lot=FL-1`);
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Show reversed and corrected links").check();
  await checkScreen(page, "trace-options");
  await page.getByRole("button", { name: "Trace again" }).click();
  await expect(graphOf(page).getByText("4 kg, reversed")).toHaveCount(2);
  await checkScreen(page, "trace-reversed");

  await lotRows(page).getByRole("link", { name: "FL-1" }).click();
  await expect(page.getByRole("row", { name: /Proof Reversed/ })).toBeVisible();
  await expect(page.getByText(/Reversed by .* Wrong flour/)).toBeVisible();
  const { lots } = await sample.api("/api/trace?lot=SUG-101&direction=forward");
  await page.goto(`${sample.url}/lots?lot=${encodeURIComponent(lots[0].name)}`);
  await expect(
    page.getByRole("region", { name: "History" }).getByRole("listitem").first(),
  ).toBeVisible();
  await checkScreen(page, "lot-page");
});

test("the command line gives the route's answer, as JSON, text or CSV", async ({ empty }) => {
  await bake(empty);
  const json = await empty.run(
    "trace",
    "77",
    "--material",
    "flour",
    "--forward",
    "--format",
    "json",
  );
  expect(JSON.parse(json.stdout)).toEqual(await empty.api("/api/trace?lot=FL-1&direction=forward"));

  const text = await empty.run("trace", "br-1", "--backward");
  expect(text.stdout).toContain("Backward trace: 2 lots reached, 1 shipment.");
  expect(text.stdout).toMatch(/YE-1 +77 +YEAST +99\.5 kg/);

  const csv = await empty.run("trace", "77", "--by", "number", "--forward", "--format", "csv");
  expect(parse(csv.stdout, { columns: true })).toMatchObject([
    { name: "FL-1", relation: "root" },
    { name: "YE-1", relation: "root" },
    { name: "BR-1", relation: "reached", quantity: "30", customers: "'=Deli" },
  ]);

  for (const [args, code, message] of [
    [["77", "--forward"], 1, "77 matches 2 lots: FL-1 (FLOUR), YE-1 (YEAST)."],
    [["78", "--forward"], 1, "No lot has the name or supplier number 78."],
    [["77"], 2, "give --forward or --backward"],
    [["77", "--forward", "--backward"], 2, "cannot be used with"],
  ]) {
    const stderr = expect.stringContaining(message);
    expect(await empty.run("trace", ...args)).toEqual({ code, stdout: "", stderr });
  }
});

test.describe("real records", () => {
  test.skip(!hasReferenceData, "LOTLINE_REFERENCE_DATA is not set");

  async function importRecord(server, name, maps) {
    const file = referenceFile("real-logs", name, "links.csv");
    const result = await server.run("import", file, ...maps.flatMap((map) => ["--map", map]));
    expect(result.code, result.stderr).toBe(0);
  }

  test("117 batches from one lot fold, and open on demand", async ({ page, sample }) => {
    await importRecord(sample, "tablets", [
      "input_material=input_material+input_code",
      "output_material=product_code",
      "output_lot=output_batch",
    ]);
    await logIn(page, sample, "quality");
    await page.goto(`${sample.url}/trace?lot=6&material=smcc&direction=forward`);
    await expect(page.getByText("117 lots reached")).toBeVisible();
    await expect(page.getByText("Rows 1 to 50 of 118.")).toBeVisible();
    await expect(box(page, "117 runs")).toBeVisible();
    await checkScreen(page, "trace-tablets");

    const boxes = page.locator(".react-flow__node");
    const folded = await boxes.count();
    await box(page, /^\d+ lots/)
      .first()
      .click();
    await page.getByRole("button", { name: "Show 10 of them" }).click();
    await expect(boxes).toHaveCount(folded + 10);
    await page.reload();
    await expect(boxes).toHaveCount(folded + 10);
    await page.getByRole("button", { name: "Fold again" }).click();
    await expect(boxes).toHaveCount(folded);
  });

  test("long names and unknown materials are drawn", async ({ page, sample }) => {
    await importRecord(sample, "battery-cells", [
      "input_lot=input_object",
      "output_lot=output_object",
    ]);
    await importRecord(sample, "cylinders", [
      "input_lot=component_id",
      "input_material=component_type",
      "output_lot=cylinder_id",
    ]);
    await logIn(page, sample, "quality");
    for (const [name, lot, direction = "backward"] of [
      ["cells-forward", "OSLb56137bc254348768e682795fc1bbce6", "forward"],
      ["cells", "OSL2bf46cca39b349389b144cb013a1e405-23O0051"],
      ["cylinders", "300803"],
    ]) {
      await page.goto(`${sample.url}/trace?lot=${lot}&direction=${direction}`);
      await expect(graphOf(page).getByTitle(lot)).toBeInViewport({ ratio: 0.99 });
      await checkScreen(page, `trace-${name}`);
    }
  });
});
