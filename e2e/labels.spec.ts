import { once } from "node:events";
import { readFile, writeFile } from "node:fs/promises";
import { createServer } from "node:net";
import path from "node:path";
import { chromium } from "@playwright/test";
import { fakeCameraFlags } from "./support/fake-camera";
import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

const button = (page, name) => page.getByRole("button", { name, exact: true });
const sheets = (page) => page.locator("#label-sheets svg");

/** A video for the fake camera, of the first page of the browser's print view. */
async function filmPrintView(page, file) {
  await page.emulateMedia({ media: "print" });
  const picture = await sheets(page).first().screenshot();
  await page.emulateMedia({ media: "screen" });
  const [width, height] = [640, 480];
  const brightness = await page.evaluate(
    async ([bytes, width, height]) => {
      const canvas = new OffscreenCanvas(width, height).getContext("2d");
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      canvas.fillStyle = "#999";
      canvas.fillRect(0, 0, width, height);
      canvas.drawImage(image, 130, 140, 380, 190);
      return [...canvas.getImageData(0, 0, width, height).data.filter((_, at) => at % 4 === 1)];
    },
    [[...picture], width, height],
  );
  await writeFile(file, [
    `YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420jpeg\nFRAME\n`,
    Buffer.from(brightness),
    Buffer.alloc((width * height) / 2, 128),
  ]);
}

test("a label printed offline is logged, reprinted, and read back through the camera", async ({
  page,
  sample,
}, info) => {
  await sample.apply("material.define", { code: "PASTE", name: "Паста", unit: "kg" });
  await sample.apply("barcode.define-gtin", { gtin: "09521234543213", material: "PASTE" });
  const lot = { name: "PA-77", material: "PASTE", quantity: "25", expires: "2031-05-04" };
  await sample.apply("lot.receive", lot);
  await sample.apply("label.define-type", {
    name: "Tag",
    subject: "lot",
    fields: [{ name: "By" }],
  });
  const size = { widthMm: 50, heightMm: 25, symbology: "datamatrix" };
  const layout = { type: "lot", ...size, fields: ["expires"], ownType: "Tag", dataFields: ["By"] };
  await sample.apply("label.define-template", { name: "Small tag", layout });
  const video = path.join(sample.data, "label.y4m");

  await test.step("an operator prints with no server", async () => {
    await logIn(page, sample, "operator");
    await new Station(page).readyForOffline();
    await sample.stop();
    await page.goto(`${sample.url}/labels`);
    await expect(page.getByTestId("sync-status")).toContainText("Offline");
    // Nobody could close the real print dialog, and it would block `page.pdf`.
    await page.evaluate(() => void (window.print = () => (window.hasPrinted = true)));
    await expect(page.getByText("Tick or scan")).toBeVisible();
    await scan(page, "PA-77");
    await expect(page.getByText("PA-77 chosen")).toBeVisible();
    await checkScreen(page, "labels");
    await button(page, "Print label").click();
    await expect(page.getByRole("img", { name: "Label of PA-77" })).toBeVisible();
    await checkScreen(page, "labels-print");
    await page.getByLabel("Template").selectOption("Small tag");
    await page.getByLabel("By", { exact: true }).fill("Ana");
    await page.getByLabel("Copies").fill("2");
    await button(page, "Print 2 labels").click();
    await page.waitForFunction(() => window.hasPrinted);
    await expect(sheets(page)).toContainText(["By: Ana", "By: Ana"]);

    const printed = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    const pages = [...printed.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g)];
    const sizesMm = pages.map((box) => box.slice(1).map((pt) => Math.round((pt * 25.4) / 72)));
    expect(sizesMm).toEqual([
      [50, 25],
      [50, 25],
    ]);
    await filmPrintView(page, video);
    await button(page, "Done").click();
  });

  await test.step("the print reaches the log, and is reprinted as a PDF", async () => {
    await sample.start();
    await page.reload();
    await page.getByRole("radio", { name: "Log" }).click();
    await page.getByRole("row", { name: "PA-77 × 2" }).getByRole("button").click();
    await page.getByLabel("Reason").fill("Smudged");
    await expect(page.getByRole("img", { name: "Label of PA-77" })).toContainText(
      /2031-05-04.*By: Ana/,
    );
    await checkScreen(page, "labels-reprint");
    await page.getByLabel("Print on").selectOption("PDF file");
    await button(page.getByRole("dialog"), "Reprint").click();
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download PDF" }).click();
    expect(await readFile(await (await download).path(), "latin1")).toMatch(/^%PDF.*%%EOF\n$/s);
    await page.keyboard.press("Escape");
    await expect(page.getByText("Reprint: Smudged")).toBeVisible();
  });

  await test.step("another tablet's camera reads the label", async () => {
    const { launchOptions, locale } = info.project.use;
    const browser = await chromium.launch({ ...launchOptions, args: fakeCameraFlags(video) });
    try {
      const other = await browser.newPage({ locale });
      await logIn(other, sample, "operator");
      await other.goto(`${sample.url}/labels`);
      await other.getByRole("button", { name: "Camera" }).click();
      await expect(other.getByText("PA-77 chosen")).toBeVisible();
    } finally {
      await browser.close();
    }
  });
});

test("a pallet gets its SSCC on a printer that was set up in forms and at first is off", async ({
  page,
  sample,
}) => {
  let received = "";
  const printer = createServer((socket) => socket.on("data", (chunk) => (received += chunk)));
  await once(printer.listen(0, "127.0.0.1"), "listening");
  const { port } = printer.address();
  await once(printer.close(), "close");
  const dialog = page.getByRole("dialog");
  const save = async () => {
    await button(page, "Save").click();
    await expect(dialog).toBeHidden();
  };

  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/labels`);
  await button(page, "Set prefix").click();
  await page.getByLabel("GS1 company prefix").fill("0614141");
  await page.getByLabel("Extension digit").fill("1");
  await page.getByLabel("Lowest serial number").fill("123456789");
  await save();
  await button(page, "New printer").click();
  await dialog.getByLabel("Name").fill("Dock");
  await dialog.getByLabel("Address").fill("127.0.0.1");
  await dialog.getByLabel("Port").fill(String(port));
  await dialog.getByLabel("Default printer").check();
  await save();
  await button(page, "Pallet 100 × 150 mm").click();
  await page.getByLabel("Fixed text").fill("Keep dry");
  await expect(dialog.getByRole("img")).toContainText("Keep dry");
  await checkScreen(page, "labels-template");
  await save();
  await button(page, "New label type").click();
  await dialog.getByLabel("Name").fill("Sample");
  await dialog.getByRole("textbox", { name: "Data field 1" }).fill("Taken by");
  await dialog.getByLabel("Required").check();
  await checkScreen(page, "labels-type");
  await save();
  await button(page, "New template").click();
  await dialog.getByRole("textbox", { name: "Name" }).fill("Small jar");
  await dialog.getByLabel("Label type").selectOption({ label: "Sample" });
  await expect(dialog.getByRole("img")).toContainText("Taken by");
  await save();
  await checkScreen(page, "labels-setup");

  await page.goto(`${sample.url}/lots/start`);
  await page.getByLabel("Lot name").fill("PAL-9");
  await page.getByRole("radio", { name: "Numbered levels" }).click();
  await page.getByLabel("Material").selectOption("JAR-STR");
  await page.getByLabel("How many in each").fill("3");
  await button(page, "Start lots").click();
  await button(page, "Print labels").click();
  await expect(page.getByLabel("Label everything inside")).toBeChecked();
  await page.getByLabel("Label everything inside").uncheck();
  await expect(page.getByText("The pallet gets its SSCC")).toBeVisible();
  await expect(page.getByLabel("Print on")).toHaveValue("printer Dock");
  await button(page, "Print 1 label").click();
  await expect(dialog.getByText("Dock did not answer")).toBeVisible();
  await page.goto(`${sample.url}/labels`);
  await page.getByRole("radio", { name: "Log" }).click();
  await expect(page.getByRole("row", { name: "PAL-9" })).toContainText("Failed");
  await checkScreen(page, "labels-log");

  await once(printer.listen(port, "127.0.0.1"), "listening");
  try {
    await button(page, "Retry").click();
    await expect(page.getByRole("row", { name: "PAL-9" })).toContainText("Sent");
    expect(received).toContain("106141411234567897");
    expect(received).toContain("Keep dry");

    await page.getByRole("radio", { name: "Print" }).click();
    await expect(page.getByText("Tick or scan")).toBeVisible();
    await scan(page, "]C100106141411234567897");
    await expect(page.getByText("PAL-9 chosen")).toBeVisible();
    await button(page, "Print label").click();
    await page.getByLabel("Label everything inside").check();
    await page.getByLabel("Template").selectOption("Small jar");
    await page.getByLabel("Taken by").fill("Ana");
    await checkScreen(page, "labels-data");
    await button(dialog, "Print").click();
    await expect(page.getByText("3 labels sent to Dock")).toBeVisible();
    expect(received.match(/(?<=PAL_2D9_2D)\d+/g).map(Number)).toEqual([1, 2, 3]);
    expect(received.match(/Taken by\S* Ana/g)).toHaveLength(3);
  } finally {
    printer.close();
  }
});
