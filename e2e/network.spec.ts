import { createHash, X509Certificate } from "node:crypto";
import { once } from "node:events";
import { mkdtemp, readFile, rm } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import path from "node:path";
import { connect } from "node:tls";
import { chromium } from "@playwright/test";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";
import { fakeCameraFlags, writeBarcodeVideo } from "./support/fake-camera";
import { checkScreen, expect, logIn, test, watchForFaults } from "./support/fixtures";
import { copyAsNextVersion } from "./support/next-version";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

/** Checks the server's chain against the authority, and gives the pin of the key that it vouches for. */
async function trustedPin(port, name, ca) {
  const socket = connect({ host: "127.0.0.1", port, servername: name, ca });
  await once(socket, "secureConnect");
  const key = socket.getPeerX509Certificate().publicKey.export({ type: "spki", format: "der" });
  socket.destroy();
  return createHash("sha256").update(key).digest("base64");
}

async function textOfCode(picture) {
  const wasm = createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm");
  prepareZXingModule({ overrides: { wasmBinary: await readFile(wasm) } });
  return (await readBarcodes(picture))[0]?.text;
}

test("a new tablet goes from plain HTTP to a station that works offline over HTTPS", async ({
  sample,
}, info) => {
  await sample.stop();
  sample.args = ["--demo", "--https", "--name", "mes.test"];
  const { port } = new URL((await sample.start()).url);
  expect(sample.url).toBe(`https://mes.test:${port}`);
  const guide = `http://mes.test:${port}/install`;
  await expect.poll(() => sample.output).toContain(`open ${guide}`);

  const file = await fetch(`http://127.0.0.1:${port}/install/lotline-authority.crt`);
  const authority = new X509Certificate(Buffer.from(await file.arrayBuffer()));
  await expect.poll(() => sample.output).toContain(authority.fingerprint256);

  const video = info.outputPath("barcode.y4m");
  await writeBarcodeVideo(video, "FRUIT-A");
  const { launchOptions, locale, viewport } = info.project.use;
  const pin = await trustedPin(Number(port), "mes.test", authority.toString());
  const args = [
    "--host-resolver-rules=MAP mes.test 127.0.0.1",
    "--no-proxy-server",
    `--ignore-certificate-errors-spki-list=${pin}`,
    ...fakeCameraFlags(video),
  ];
  const browser = await chromium.launch({ ...launchOptions, args });
  try {
    const page = await browser.newPage({ locale, viewport, hasTouch: true });
    const faults = watchForFaults(page);
    const station = new Station(page);

    await page.goto(`http://mes.test:${port}/station`);
    await station.sees("Lotline cannot work over plain HTTP");
    await page.getByRole("radio", { name: "iPad" }).tap();
    await station.sees(authority.fingerprint256);
    await checkScreen(page, "install-plain");
    expect(await textOfCode(await page.getByAltText("QR code").screenshot())).toBe(guide);

    await page.getByRole("link", { name: "Continue securely" }).tap();
    await station.sees("The app is stored");
    await station.tap("Camera");
    await station.sees("The camera works. It read: FRUIT-A");
    await checkScreen(page, "install-secure");

    await logIn(page, sample, "operator");
    const cookies = await page.context().cookies();
    expect(cookies.map(({ name }) => name)).toContain("lotline_session");
    expect(cookies.filter(({ secure, httpOnly }) => !secure || !httpOnly)).toEqual([]);
    await station.readyForOffline();
    await station.goTo("Kettle 1");

    await sample.stop();
    await page.reload();
    await station.begin("Mix strawberry jam");
    await expect(station.sync).toContainText("1 unsent");
    expect(faults).toEqual([]);

    await test.step("the page's policy came along into the cache", async () => {
      await page.addScriptTag({ content: "window.planted = true" }).catch(() => {});
      expect(await page.evaluate(() => "planted" in window)).toBe(false);
    });
  } finally {
    await browser.close();
  }
});

test("work queued on one version is accepted by the next, which waits for a quiet moment", async ({
  page,
  sample,
}) => {
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-next-"));
  const scripts = () => page.evaluate(() => [...document.scripts].map(({ src }) => src).join());
  try {
    await page.clock.install();
    await logIn(page, sample, "operator");
    const station = new Station(page);
    await station.readyForOffline();
    await station.goTo("Kettle 1");
    await sample.stop();
    await station.begin("Mix strawberry jam");
    await expect(station.sync).toContainText("Offline 1 unsent");

    sample.options = { cli: await copyAsNextVersion(folder) };
    await sample.start();
    await expect(station.sync).toContainText("Online All sent");
    await station.sees("A new version");

    await page.getByRole("link", { name: "Lots", exact: true }).tap();
    await expect(page.getByRole("heading", { name: "Lots", level: 1 })).toBeVisible();
    expect(await scripts()).toContain("static/chunks");

    const reloaded = page.waitForEvent("load");
    await page.clock.fastForward("02:01");
    await reloaded;
    expect(await scripts()).toContain("static/pieces");
    await page.getByRole("link", { name: "Station", exact: true }).tap();
    await expect(page.getByRole("link", { name: "Mix strawberry jam" })).toBeVisible();
  } finally {
    await sample.stop();
    await rm(folder, { recursive: true });
  }
});
