import { openDatabase } from "../lib/db/open";
import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

/** All that the page has stored, with bytes read as text. */
async function browserStorage() {
  const result = (request) =>
    new Promise((done) => (request.onsuccess = () => done(request.result)));
  const rows = [{ ...localStorage }, { ...sessionStorage }, document.cookie];
  for (const { name } of await indexedDB.databases()) {
    const database = await result(indexedDB.open(name));
    for (const table of database.objectStoreNames) {
      const store = database.transaction(table).objectStore(table);
      rows.push(await Promise.all([result(store.getAllKeys()), result(store.getAll())]));
    }
    database.close();
  }
  const isBytes = (value) => value instanceof ArrayBuffer || ArrayBuffer.isView(value);
  return JSON.stringify(rows, (_, value) =>
    isBytes(value) ? new TextDecoder().decode(value) : value,
  );
}

test("people log in, lock and hand over with the server stopped, and no password is kept", async ({
  page,
  sample,
}) => {
  const station = new Station(page);
  const locked = page.getByRole("heading", { name: "Screen locked" });
  const lotName = page.getByLabel("Lot name");
  const typed = ["operator-sample", "supervisor-sample", "a wrong guess"];
  const choose = async (name, item) => {
    await page.getByRole("button", { name }).tap();
    await page.getByRole("banner").getByText(item).tap();
  };
  const enter = async (login, password) => {
    await page.getByLabel("User ID").fill(login);
    await page.getByLabel("Password").fill(password);
    await station.tap("Log in");
  };
  const receive = async (name) => {
    await page.getByLabel("Material").selectOption("SUGAR");
    await station.enter("Quantity", "5");
    await station.tap("Receive lot");
    await station.sees(`Saved. Received ${name}`);
  };

  await sample.apply("log.set-level", { level: 2 });
  const { accounts } = await sample.api("/api/accounts");
  const { id } = accounts.find(({ login }) => login === "operator");
  await sample.apply("badge.issue", { id, code: "BADGE-7" });
  await page.clock.install();
  for (const [login, name] of [
    ["supervisor", "Sample Supervisor"],
    ["operator", "Sample Operator"],
  ]) {
    await logIn(page, sample, login);
    await choose(name, "My signature");
    await station.sees("This tablet has your keys for logging in and signing");
  }
  await page.evaluate(() => navigator.serviceWorker.ready.then(() => {}));
  await page.goto(`${sample.url}/lots/receive`);
  await station.sees("Scan the new lot’s label");
  await station.readyForOffline();
  await sample.stop();
  await expect(station.sync).toContainText("Offline");

  await test.step("the screen locks after ten idle minutes, over an open dialog", async () => {
    await scan(page, "SACK-1");
    await receive("SACK-1");
    await scan(page, "SACK-2");
    await expect(lotName).toHaveValue("SACK-2");
    await page.getByRole("button", { name: "Quantity of Quantity:" }).tap();
    await page.clock.fastForward("09:00");
    await expect(page.getByRole("dialog")).toBeVisible();
    await page.clock.fastForward("01:01");
    await expect(locked).toBeVisible();
    await expect(page.getByRole("dialog")).toBeHidden();
    await expect(lotName).toBeHidden();
    await checkScreen(page, "locked");
  });

  await test.step("a badge gives the ID, and the password unlocks it as it was", async () => {
    await page.getByLabel("User ID").focus();
    await scan(page, "BADGE-7");
    await expect(page.getByLabel("Password")).toBeFocused();
    await page.keyboard.type("a wrong guess\n");
    await station.sees("The user ID or the password is wrong");
    await enter("operator-sample", "operator");
    await station.sees("The user ID or the password is wrong");
    await enter("BADGE-7", "operator-sample");
    await station.tap("Close", page.getByRole("dialog"));
    await expect(lotName).toHaveValue("SACK-2");
  });

  await test.step("someone else takes over, and sees none of that draft", async () => {
    await choose("Sample Operator", "Lock the screen");
    await expect(locked).toBeVisible();
    await page.reload();
    await expect(locked).toBeVisible();
    await enter("supervisor", "supervisor-sample");
    await expect(page).toHaveURL(/\/sign$/);
    await page.goto(`${sample.url}/lots/receive`);
    await expect(lotName).toHaveValue("");
    await station.sees("Scan the new lot’s label");
    await scan(page, "SACK-3");
    await receive("SACK-3");
    await choose("Sample Supervisor", "Log out");
    await station.sees("You can log in if you have recently done so");
    await enter("operator", "operator-sample");
    await expect(page).toHaveURL(/\/station/);
    await page.goto(`${sample.url}/lots/receive`);
    await expect(lotName).toHaveValue("SACK-2");
  });

  await sample.start();
  await page.reload();
  await station.sees("Work is being sent");
  await checkScreen(page, "offline-login-reconnected");
  const database = await openDatabase({ folder: sample.data });
  try {
    const sent = () =>
      database.raw(
        `select actor_name || ' ' || type || ' ' || coalesce(input ->> 'name', input ->> 'cause') as entry
         from commands where type = 'login.fail-offline' or input ->> 'name' like 'SACK-%'
         order by device_time`,
      );
    await expect
      .poll(async () => (await sent()).map(({ entry }) => entry))
      .toEqual([
        "Sample Operator lot.receive SACK-1",
        "Lotline login.fail-offline wrong-password",
        "Lotline login.fail-offline no-key",
        "Sample Supervisor lot.receive SACK-3",
      ]);
    expect(await database.raw("select from sessions")).toEqual([]);

    await choose("Sample Operator", "Lock the screen");
    await enter("operator", "operator-sample");
    await expect(lotName).toHaveValue("SACK-2");
    await expect(page.getByText("Work is being sent")).toBeHidden();

    const [{ tables }] = await database.raw(
      "select schema_to_xml('public', true, false, '')::text as tables",
    );
    const logs = (await sample.run("logs", "--kind", "trace", "--format", "json")).stdout;
    // The sample's passwords are public: the server prints a list, and the login page keeps one.
    const printed = sample.output.replace(/ +User ID +Password\n( +\S+ +\S+\n)+/, "");
    const stored = (await page.evaluate(browserStorage)).replace(/"sampleLogins":\[.*?\]/, "");
    for (const [text, known] of [
      [tables, "SACK-3"],
      [logs + printed, "key.register"],
      [stored, "wrapped"],
    ]) {
      expect(text).toContain(known);
      expect(
        typed.filter((password) => text.includes(password)),
        known,
      ).toEqual([]);
    }
  } finally {
    await database.close();
  }
});
