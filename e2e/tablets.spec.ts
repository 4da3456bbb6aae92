import { checkScreen, expect, logIn, scan, test, watchForFaults } from "./support/fixtures";
import { Station } from "./support/station";

const syncRoutes = "**/api/sync/*";

/** An empty plant, where no browser pairs by itself, with a mixer and two people. */
async function setUp(server) {
  for (const [login, role] of [
    ["sue", "supervisor"],
    ["olga", "operator"],
  ]) {
    const person = { login, name: login.toUpperCase(), password: `${login}-password` };
    await server.apply("person.create", { ...person, roles: [role] });
  }
  await server.apply("material.define", { code: "flour", unit: "kg" });
  await server.apply("equipment.define", { path: "Site/Bakery/Mixer" });
  await server.apply("operation.define", {
    code: "mix",
    name: "Mix",
    equipment: ["Mixer"],
    slots: [{ name: "Flour", role: "input", material: "flour", quantity: "5" }],
  });
  await server.apply("lot.receive", { name: "F1", material: "flour", quantity: "20" });
}

async function fillReceipt(page, name, material) {
  await expect(page.getByText("Scan the new lot’s label")).toBeVisible();
  await scan(page, name);
  await expect(page.getByText(`${name} entered`)).toBeVisible();
  await page.getByLabel("Material").selectOption(material);
  await new Station(page).enter("Quantity", "7");
}

async function receive(page, name, material = "SUGAR") {
  await fillReceipt(page, name, material);
  await page.getByRole("button", { name: "Receive lot" }).tap();
  await expect(page.getByText(`Saved. Received ${name}`)).toBeVisible();
}

test("a tablet is paired by code, hands over its outbox as a file, and is revoked", async ({
  page: desk,
  browser,
  empty,
}) => {
  await setUp(empty);
  const page = await browser.newPage();
  const faults = watchForFaults(page);
  const station = new Station(page);
  const dialog = desk.getByRole("dialog");
  await logIn(desk, empty, "sue", "sue-password");

  await test.step("a desk's browser needs only a login", async () => {
    await desk.goto(`${empty.url}/lots/receive`);
    await receive(desk, "DESK-1", "flour");
    expect((await empty.lot("DESK-1")).quantity).toBe("7");
  });

  await test.step("a station says how to pair, and takes the code", async () => {
    await logIn(page, empty, "olga", "olga-password");
    await station.sees("A supervisor makes one under");
    await page.getByLabel("Pairing code").fill("AAAA-AAAA");
    await station.tap("Pair");
    await station.sees("This code is wrong");
    await checkScreen(page, "station-not-paired");

    await desk.goto(`${empty.url}/devices`);
    await expect(desk.getByText("No tablet is paired yet")).toBeVisible();
    await desk.getByRole("button", { name: "Pair a tablet" }).tap();
    await dialog.getByLabel("Name").fill("Bakery tablet");
    await dialog.getByLabel("Station").selectOption("Mixer");
    await dialog.getByRole("button", { name: "Make a code" }).tap();
    const code = await dialog.getByLabel("Pairing code").textContent();
    await checkScreen(desk, "devices-code");

    await page.goto(`${empty.url}/pair#${code}`);
    await checkScreen(page, "pair");
    await station.tap("Pair");
    const keyMade = page.waitForResponse("**/api/keys/session");
    await page.getByRole("link", { name: "Go to the station" }).tap();
    await expect(page.getByRole("heading", { name: "Mixer", level: 1 })).toBeVisible();
    await keyMade;
    await expect(dialog).toContainText("Bakery tablet is paired");
    await dialog.getByRole("button", { name: "Done" }).tap();
  });

  await test.step("work that cannot be sent shows on the list, and is imported", async () => {
    await page.route("**/api/sync/push", (route) => route.fulfill({ status: 502 }));
    await station.begin("Mix");
    await station.scanLot("F1");
    await station.end();
    await station.sync.tap();
    await station.sees("The server can be reached, but is not taking this work");
    const download = page.waitForEvent("download");
    await station.tap("Export unsent work");
    await expect.poll(async () => (await empty.api("/api/devices")).devices[0].unsent).toBe(2);
    await desk.reload();
    await expect(desk.getByRole("row", { name: /Bakery tablet/ })).toContainText("2 unsent");
    await checkScreen(desk, "devices");

    await desk.getByRole("button", { name: "Import an outbox" }).tap();
    await dialog.locator("input[type=file]").setInputFiles(await (await download).path());
    await expect(dialog).toContainText(/Read 2 entries from Bakery tablet\.\s*Applied\s*2/);
    await checkScreen(desk, "devices-import");
    await dialog.getByRole("button", { name: "Close" }).tap();
    await page.unrouteAll();
    await expect(station.sync).toContainText("Online All sent");
    expect((await empty.lot("F1")).quantity).toBe("15");
  });

  await test.step("what a revoked tablet still sends goes to review", async () => {
    await page.route(syncRoutes, (route) => route.abort());
    await page.getByRole("link", { name: "Station" }).tap();
    await station.begin("Mix");
    await desk.getByRole("button", { name: "Bakery tablet" }).tap();
    await checkScreen(desk, "devices-edit");
    await dialog.getByRole("button", { name: "Revoke" }).tap();
    await dialog.getByLabel("Reason").fill("Left in a van");
    await dialog.getByRole("button", { name: "Revoke" }).tap();
    await expect(desk.getByRole("row", { name: /Bakery tablet/ })).toContainText("Revoked");
    await page.unrouteAll();
    await station.sees("This tablet was revoked");
    await station.sync.tap();
    await station.sees("It came from the tablet Bakery tablet, which is revoked.");
  });
  expect(faults).toEqual([]);
  await page.close();
});

test("saved work survives a closed or full store, two tabs, an ended login and a new operator", async ({
  page,
  context,
  sample,
}) => {
  await context.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    window.connections = new Set();
    IDBDatabase.prototype.transaction = function (...args) {
      window.connections.add(this);
      return transaction.apply(this, args);
    };
  });
  const devtools = await context.newCDPSession(page);
  const setQuota = (quotaSize) =>
    devtools.send("Storage.overrideQuotaForOrigin", { origin: sample.url, quotaSize });
  await setQuota(2 ** 24);
  const station = new Station(page);
  const keyMade = page.waitForResponse("**/api/keys/session");
  await logIn(page, sample, "operator");
  await keyMade;
  await page.goto(`${sample.url}/lots/receive`);
  await expect(station.sync).toContainText("Online");
  await context.route(syncRoutes, (route) => route.abort());

  await test.step("the browser closes IndexedDB under the page", async () => {
    await fillReceipt(page, "CLOSED-1", "SUGAR");
    await page.evaluate(() => window.connections.forEach((connection) => connection.close()));
    await station.tap("Receive lot");
    await station.sees("Saved. Received CLOSED-1");
    await expect(station.sync).toContainText("1 unsent");
  });

  await test.step("with the store full, the entry stays on screen until there is room", async () => {
    await fillReceipt(page, "FULL-1", "SUGAR");
    await fillStore(page, setQuota);
    await station.tap("Receive lot");
    await station.sees("Not saved: this tablet could not store the entry");
    await expect(station.sync).toContainText("1 unsent");
    await checkScreen(page, "storage-full");
    await setQuota(undefined);
    await station.tap("Receive lot");
    await station.sees("Saved. Received FULL-1");
  });

  const pushed = [];
  await test.step("two tabs share one outbox, and send each entry once", async () => {
    const second = await context.newPage();
    await second.goto(`${sample.url}/lots/receive`);
    await receive(second, "TAB-1");
    await expect(station.sync).toContainText("3 unsent");

    // The login ends while the network is away.
    await page.request.post(`${sample.url}/api/logout`);
    await context.route("**/api/sync/push", (route) => {
      pushed.push(
        ...route
          .request()
          .postDataJSON()
          .commands.map(({ input }) => input.name),
      );
      return route.continue();
    });
    await context.unroute(syncRoutes);
    for (const tab of [page, second]) await tab.evaluate(() => dispatchEvent(new Event("online")));
    await expect(station.sync).toContainText("Online All sent");
    expect(pushed).toEqual(["CLOSED-1", "FULL-1", "TAB-1"]);
    await station.sees("Work is being sent. To sign");
    await second.close();
  });

  await test.step("the next operator's work does not wait for the last one's", async () => {
    await context.route(syncRoutes, (route) => route.abort());
    await receive(page, "OLD-1");
    await page.getByRole("button", { name: "Sample Operator" }).tap();
    await page.getByRole("button", { name: "Log out" }).tap();
    await page.getByRole("button", { name: "Supervisor" }).tap();
    await expect(page.getByRole("button", { name: "Sample Supervisor" })).toBeVisible();
    await page.goto(`${sample.url}/lots/receive`);
    await receive(page, "NEW-1");
    await sample.apply("lot.receive", { name: "NEW-1", material: "SUGAR", quantity: "1" });
    await station.sync.tap();
    await context.unroute(syncRoutes);
    await station.tap("Sync now");
    const entry = (name) => page.getByRole("article").filter({ hasText: `Received ${name}:` });
    await expect(entry("OLD-1")).toContainText(/Sample Operator.*Applied/);
    await expect(entry("NEW-1")).toContainText(/Sample Supervisor.*In review/);
    await checkScreen(page, "outbox-authors");
  });
  for (const name of ["CLOSED-1", "FULL-1", "TAB-1", "OLD-1"]) {
    expect((await sample.lot(name)).quantity).toBe("7");
  }
});

/** Chromium grants room ahead of use, so a lower quota only bites once that has been used up. */
async function fillStore(page, setQuota) {
  const filler = await page.evaluateHandle(() => {
    const opening = indexedDB.open("filler");
    opening.onupgradeneeded = () =>
      opening.result.createObjectStore("bytes", { autoIncrement: true });
    return new Promise((resolve) => (opening.onsuccess = () => resolve(opening.result)));
  });
  await setQuota(1);
  await filler.evaluate(async (database) => {
    const fits = (size) =>
      new Promise((resolve) => {
        const writing = database.transaction("bytes", "readwrite");
        writing.objectStore("bytes").add(new Uint8Array(size));
        writing.oncomplete = writing.onabort = ({ type }) => resolve(type === "complete");
      });
    for (let size = 2 ** 22, tries = 0; size >= 1 && tries < 80; tries++) {
      if (!(await fits(size))) size /= 4;
    }
  });
}
