import path from "node:path";
import { chromium } from "@playwright/test";
import { fakeCameraFlags, writeBarcodeVideo } from "./support/fake-camera";
import { checkScreen, expect, logIn, test } from "./support/fixtures";
import { Station } from "./support/station";
import { enter, sendKeys } from "./support/keys";

test.use({ serviceWorkers: "allow" });

const GS = "\u001d";
const gtin = "09506000134352";

const [alt, ctrl, shift] = [1, 2, 8];
const withCtrl = [{ key: "]", code: "BracketRight", modifiers: ctrl }];
const withAlt = [
  ...[..."029"].map((digit) => ({ key: digit, code: `Numpad${digit}`, modifiers: alt })),
  { type: "keyUp", key: "Alt", code: "AltLeft" },
];
const keysOf = (text, separator = withCtrl) =>
  [...text].flatMap((key) => (key === GS ? separator : { key, text: key }));
const scan = (page, text, separator?) => sendKeys(page, [...keysOf(text, separator), enter]);

const button = (page, name) => page.getByRole("button", { name });

async function openReceiving(page, server) {
  await server.apply("barcode.define-gtin", { gtin, material: "SUGAR" });
  await logIn(page, server, "operator");
  await page.goto(`${server.url}/lots/receive`);
  await expect(button(page, "Receive lot")).toBeVisible();
}

test.describe("ten hours behind UTC", () => {
  test.use({ timezoneId: "Pacific/Honolulu" });

  test("one scan fills a receipt offline, and doubts are put to the operator", async ({
    page,
    sample,
  }) => {
    await openReceiving(page, sample);
    const station = new Station(page);
    const number = page.getByLabel("Supplier’s lot number");
    const name = page.getByLabel("Lot name");
    await station.readyForOffline();
    await sample.stop();

    await test.step("a lost separator", async () => {
      await scan(page, `01${gtin}10A2021777`);
      await expect(page.getByRole("dialog")).toContainText("dropped the separator");
      await expect(button(page, "Lot A2021777")).toBeVisible();
      await expect(number).toHaveValue("");
      await checkScreen(page, "lost-separator");
      await button(page, "Lot A20 Serial 777").tap();
      await expect(number).toHaveValue("A20");
    });

    await test.step("a US scanner on a French tablet", async () => {
      const french = [
        ["à", "Digit0"],
        ["à", "Digit0"],
        ["Q", "KeyA", shift],
        ["A", "KeyQ", shift],
        ["è", "Digit7"],
      ].map(([key, code, modifiers]) => ({ key, text: key, code, modifiers }));
      await sendKeys(page, [...french, enter]);
      await expect(page.getByRole("dialog")).toContainText("keyboard layouts");
      await checkScreen(page, "layout");
      await button(page, "00AQ7").tap();
      await expect(name).toHaveValue("00AQ7");
    });

    await test.step("a bad check digit", async () => {
      await scan(page, "010950600013435310B1");
      await expect(page.getByText("wrong check digit")).toBeVisible();
    });

    await test.step("the separator as Alt and digits, and a field with the focus", async () => {
      await name.focus();
      await scan(page, `]C101${gtin}10B7${GS}21777`, withAlt);
      await expect(number).toHaveValue("B7");
      await expect(name).toHaveValue("00AQ7");
      await name.blur();
    });

    await scan(page, `]d201${gtin}1726123110AB12${GS}3102001250`);
    await expect(page.getByLabel("Expires")).toHaveValue("2026-12-31");
    await checkScreen(page, "receive-scanned");
    await button(page, "Receive lot").tap();
    await expect(page.getByText("Saved. Received 00AQ7")).toBeVisible();
    await sample.start();
    await expect
      .poll(() => sample.lot("00AQ7"), { timeout: 60_000 })
      .toMatchObject({
        material: "SUGAR",
        number: "AB12",
        expires: "2026-12-31",
        quantity: "12.5",
      });
  });
});

test("an administrator sets up barcodes, tries them, and traces a scan", async ({
  page,
  sample,
}) => {
  await sample.apply("lot.receive", {
    name: "S-9",
    material: "SUGAR",
    quantity: "1",
    number: "X7",
  });
  await sample.apply("lot.receive", {
    name: "J-9",
    material: "JAR-340",
    quantity: "1",
    number: "X7",
  });
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/barcodes`);
  const dialog = page.getByRole("dialog");
  const tried = page.getByRole("region", { name: "Try it" });
  const open = (name) => page.getByRole("radio", { name }).tap();
  async function save() {
    await button(dialog, "Save").tap();
    await expect(dialog).toBeHidden();
  }

  await button(page, "Add a GTIN").tap();
  await dialog.getByLabel("GTIN").fill(gtin);
  await dialog.getByLabel("Material").selectOption("SUGAR");
  await save();
  await page.getByLabel("Try a barcode").fill(`01${gtin}1727020010AB12<GS>3102001250`);
  await expect(tried).toContainText(/Lot AB12 Expires 28 Feb 2027 Quantity 12.5\skg.*Sugar/is);
  await checkScreen(page, "barcodes");

  await open("Rules");
  await button(page, "Add a rule").tap();
  await dialog.getByLabel("Name").fill("Mill");
  await button(dialog, "Add a part").tap();
  await dialog.getByLabel("Text", { exact: true }).fill("/M");
  await checkScreen(page, "barcode-rule");
  await save();
  await expect(button(page, "Edit Mill")).toBeVisible();

  await open("Patterns");
  await button(page, "Add a pattern").tap();
  await dialog.getByLabel("Name").fill("Tag");
  await dialog.getByLabel("Expression").fill("^T-(.+");
  await button(dialog, "Save").tap();
  await expect(dialog.getByRole("alert")).toContainText("missing closing )");
  await dialog.getByLabel("Expression").fill("^T-(.+)");
  await save();
  await expect(button(page, "Edit Tag")).toBeVisible();

  await open("Scanners");
  await button(page, "Change the scanner settings").tap();
  await dialog.getByLabel("Prefix").selectOption("stx");
  await dialog.getByLabel("Suffix").selectOption("tab");
  await checkScreen(page, "barcode-settings");
  await save();
  await expect(page.getByText("Start of text (STX)")).toBeVisible();

  const start = { key: "b", code: "KeyB", modifiers: ctrl };
  const end = { key: "Tab", code: "Tab", windowsVirtualKeyCode: 9 };
  const framed = (text) => [start, ...keysOf(text), end];
  await sendKeys(page, framed("LOST/M").toSpliced(3, 0, { pauseMs: 150 }));
  await sendKeys(page, framed("X7/M"));
  await expect(tried).toContainText("Mill: match");
  await expect(tried).toContainText("Tag: no match");
  await open("Log");
  await expect(page.getByRole("region", { name: "Log" }).getByRole("row")).toHaveText([
    /Scan/,
    /X7\/MMillTag/,
  ]);
  await checkScreen(page, "barcode-log");

  await page.getByRole("link", { name: "Trace", exact: true }).first().tap();
  await expect(page.getByRole("combobox")).toBeVisible();
  await sendKeys(page, framed(`]C101${gtin}10X7${GS}3102001250`));
  await expect(page.getByRole("heading", { level: 1 })).toContainText("S-9");

  await test.step("a lot named like another's supplier number does not hide it", async () => {
    await sample.apply("lot.receive", { name: "X7", material: "SUGAR", quantity: "1" });
    await sendKeys(page, framed(`]C101${gtin}10X7${GS}3102001250`));
    await expect(page.getByRole("heading", { level: 1 })).toContainText("X7");
    await expect(page.getByRole("link", { name: /^S-9/ })).toBeVisible();
    await expect(page.getByRole("link", { name: /^X7/ })).toBeVisible();
  });
});

test("with no suffix a pause ends a scan, and the camera can keep scanning", async ({
  sample,
}, info) => {
  const video = path.join(sample.data, "camera.y4m");
  await writeBarcodeVideo(video, `01${gtin}10C5`);
  await sample.apply("barcode.configure", { prefix: "#", suffix: "", pauseMs: 1_500 });
  const { launchOptions, viewport, hasTouch, locale, actionTimeout } = info.project.use;
  const browser = await chromium.launch({ ...launchOptions, args: fakeCameraFlags(video) });
  try {
    const page = await browser.newPage({
      viewport,
      hasTouch,
      locale,
      timezoneId: "Pacific/Tongatapu",
    });
    page.setDefaultTimeout(actionTimeout);
    // The fake camera has no torch, so the browser's side of one is played here.
    await page.addInitScript(() => {
      localStorage.setItem("lotline.camera-continuous", "true");
      MediaStreamTrack.prototype.getCapabilities = () => ({ torch: true });
      MediaStreamTrack.prototype.applyConstraints = async (wanted) => {
        window.askedOfCamera = wanted;
      };
    });
    await openReceiving(page, sample);

    await button(page, "Camera").tap();
    const dialog = page.getByRole("dialog");
    await expect(dialog).toContainText("Label read");
    await expect(dialog.getByLabel("Keep scanning")).toBeChecked();
    await button(dialog, "Torch").tap();
    await expect(button(dialog, "Torch")).toHaveAttribute("aria-pressed", "true");
    expect(await page.evaluate(() => window.askedOfCamera)).toEqual({
      advanced: [{ torch: true }],
    });
    await button(dialog, "Close").tap();
    await expect(page.getByLabel("Supplier’s lot number")).toHaveValue("C5");

    await sendKeys(page, keysOf("#(17)261231"));
    await expect(page.getByLabel("Expires")).toHaveValue("2026-12-31");

    await test.step("a typed label and date, thirteen hours ahead of UTC", async () => {
      const number = page.getByLabel("Supplier’s lot number");
      await number.fill(`(01)${gtin}(10)D6(3100)000005`);
      await number.press("Enter");
      await expect(number).toHaveValue("D6");
      await page.getByLabel("Expires").fill("2026-12-31");
      await page.getByLabel("Lot name").fill("TYPED");
      await button(page, "Receive lot").tap();
      await expect
        .poll(() => sample.lot("TYPED"))
        .toMatchObject({ number: "D6", expires: "2026-12-31", quantity: "5" });
    });
  } finally {
    await browser.close();
  }
});
