import path from "node:path";
import { chromium } from "@playwright/test";
import { fakeCameraFlags, writeBarcodeVideo } from "./support/fake-camera";
import { expect, logIn, test, watchForFaults } from "./support/fixtures";
import { receiveRawLots, Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

test("two runs are recorded with no server, then synced, signed and traced", async ({
  page: desk,
  sample,
}, info) => {
  await receiveRawLots(sample);
  const video = path.join(sample.data, "camera.y4m");
  await writeBarcodeVideo(video, "GLASS-C");
  const faults = [];
  const { launchOptions, viewport, hasTouch, locale } = info.project.use;

  /** The same tablet each time: its profile stays on disk. */
  async function startBrowser() {
    const browser = await chromium.launchPersistentContext(path.join(sample.data, "tablet"), {
      ...launchOptions,
      ...{ viewport, hasTouch, locale },
      args: fakeCameraFlags(video),
    });
    const [page] = browser.pages();
    watchForFaults(page, faults);
    return { browser, page, station: new Station(page) };
  }

  let { browser, page, station } = await startBrowser();
  try {
    await test.step("an operator logs in, and the server stops", async () => {
      await logIn(page, sample, "operator");
      await station.readyForOffline();
      const devtools = await browser.newCDPSession(page);
      expect((await devtools.send("Page.getInstallabilityErrors")).installabilityErrors).toEqual(
        [],
      );
      await sample.stop();
      await page.reload();
      await expect(station.sync).toContainText("Offline");
    });

    await test.step("they mix a batch, and fill jars from it", async () => {
      await station.goTo("Kettle 1");
      await station.begin("Mix strawberry jam");
      await station.scanLot("FRUIT-A");
      await station.scanLot("SUGAR-B");
      await station.nameOutput("Jam", "JAM-X");
      await station.end();

      await station.goTo("Filler");
      await station.begin("Fill strawberry jars");
      await station.scanLot("JAM-X");
      await expect(page.getByRole("group", { name: "Jam" }).getByText("Not synced")).toBeVisible();
      await page.getByRole("button", { name: "Camera" }).tap();
      await expect(page.getByText("GLASS-C added to Empty jars")).toBeVisible();
      await station.enter("GLASS-C", "590");
      await station.nameOutput("Filled jars", "JARS-Y");
      await station.end();
      await expect(station.sync).toContainText("4 unsent");
    });

    await test.step("the browser restarts, and the server comes back", async () => {
      await browser.close();
      ({ browser, page, station } = await startBrowser());
      await page.goto(sample.url);
      await expect(station.sync).toContainText("Offline 4 unsent");
      await sample.start();
      await expect(station.sync).toContainText("Online All sent");
    });

    await test.step("the runs are there once", async () => {
      await page.reload();
      await expect(station.sync).toContainText("Online All sent");
      const expected = {
        "FRUIT-A": "80",
        "SUGAR-B": "50",
        "GLASS-C": "410",
        "JAM-X": "0",
        "JARS-Y": "590",
      };
      for (const [name, quantity] of Object.entries(expected)) {
        expect((await sample.lot(name)).quantity, name).toBe(quantity);
      }
    });

    await test.step("a supervisor signs on the operator's tablet", async () => {
      await station.goTo("Kettle 1");
      const run = page.getByRole("article").filter({ hasText: "JAM-X" });
      await expect(run).toContainText("Awaiting sign-off");
      await run.getByRole("button", { name: "Sign" }).tap();
      const sheet = page.getByRole("dialog");
      await sheet.getByLabel("User ID").fill("supervisor");
      await sheet.getByLabel("Password").fill("supervisor-sample");
      await sheet.getByRole("button", { name: "Sign", exact: true }).tap();
      await expect(sheet).toBeHidden();
      await run.getByRole("link", { name: "Mix strawberry jam" }).tap();
      await expect(page.getByRole("main")).toContainText(
        /Verified.*Sample Supervisor|Sample Supervisor.*Verified/,
      );
      await expect(page.getByRole("button", { name: "Sample Operator" })).toBeVisible();
    });
  } finally {
    await browser.close();
  }
  expect(faults).toEqual([]);

  await test.step("quality traces the jars back to the raw lots", async () => {
    await logIn(desk, sample, "quality");
    await desk.getByRole("combobox").fill("JARS-Y");
    await desk.keyboard.press("Enter");
    for (const name of ["FRUIT-A", "SUGAR-B", "GLASS-C", "JAM-X"]) {
      await expect(desk.locator(".react-flow").getByText(name, { exact: true })).toBeVisible();
    }
  });
});
