import { randomUUID } from "node:crypto";
import { writeFile } from "node:fs/promises";
import path from "node:path";
import { openDatabase } from "../lib/db/open";
import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { fillSheet, sign, signingSheet } from "./support/signing";
import { receiveRawLots, Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

/** Every record of every IndexedDB database, and all of local storage, as text. */
function storedOnTablet(page) {
  return page.evaluate(async () => {
    const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
    const stored = [{ ...localStorage }];
    for (const { name } of await indexedDB.databases()) {
      const database = await done(indexedDB.open(name));
      for (const store of database.objectStoreNames) {
        stored.push(await done(database.transaction(store).objectStore(store).getAll()));
      }
      database.close();
    }
    // The sample's login page lists its public passwords, and is kept for offline reading.
    return JSON.stringify(stored.flat().filter(({ path }) => path !== "/api/login"));
  });
}

/** Tampers with the newest unsent signature: its quantity, or the run that it is for. */
function alterLastSignature(page, what) {
  return page.evaluate(async (what) => {
    const done = (request) => new Promise((end) => (request.onsuccess = () => end(request.result)));
    const database = await done(indexedDB.open("lotline"));
    const outbox = database.transaction("outbox", "readwrite").objectStore("outbox");
    const entries = await done(outbox.getAll());
    const entry = entries.findLast(({ input }) => input.statement);
    if (what === "quantity") entry.input.shown.lots[0].quantity = "1";
    else {
      const ending = entries.filter(({ type }) => type === "run.end").at(-2);
      entry.input.statement.request = ending.id;
      entry.input.statement.record.id = ending.input.run;
    }
    await done(outbox.put(entry));
    database.close();
  }, what);
}

test("a supervisor signs offline on an operator's tablet, and the server checks it", async ({
  page,
  sample,
}) => {
  const station = new Station(page);
  const sheet = signingSheet(page);
  const runOf = (name) => page.getByRole("article").filter({ hasText: name });
  async function mix(name, operation = "Mix strawberry jam", fruit = "FRUIT-A") {
    await station.begin(operation);
    await station.scanLot(fruit);
    await station.scanLot("SUGAR-B");
    await station.nameOutput("Jam", name);
    await station.tap("End run");
  }
  await receiveRawLots(sample);
  await sample.apply("lot.adjust", { lot: "FRUIT-A", quantity: "900", reason: "Count" });
  await sample.apply("lot.adjust", { lot: "SUGAR-B", quantity: "2000", reason: "Count" });
  await sample.apply("lot.receive", { name: "FRUIT-Z", material: "APRICOT", quantity: "300" });
  const { accounts } = await sample.api("/api/accounts");
  const scenario = "VERIFY-APPROVE";
  await sample.apply("guard.set", { action: "run.end", record: "MIX-APR", scenario });

  await test.step("signing online leaves each signer's keys on the tablet", async () => {
    await logIn(page, sample, "operator");
    await station.readyForOffline();
    await station.goTo("Kettle 1");
    await mix("POT-1", "Mix apricot jam", "FRUIT-Z");
    await expect(sheet).toContainText("Awaiting signatures 0/2");
    await fillSheet(page, "supervisor", { decision: "Approve" });
    await expect(sheet).toContainText("Awaiting signatures 1/2");
    await expect(sheet.getByLabel("User ID")).toHaveValue("");
    await checkScreen(page, "sign-guarded-run");
    await sign(page, "quality", { decision: "Approve", comment: "Set well" });
    await station.sees("Saved. Ended");
    await expect
      .poll(async () => (await storedOnTablet(page)).match(/"wrongTries"/g)?.length)
      .toBe(3);
    await sample.stop();
    await expect(station.sync).toContainText("Offline");
  });

  await test.step("with no server, a wrong password fails and the right one signs", async () => {
    await mix("POT-2");
    await expect(runOf("POT-2")).toContainText("Awaiting sign-off 0/1");
    await station.tap("Sign", runOf("POT-2"));
    await expect(sheet.getByRole("row", { name: /FRUIT-A/ })).toContainText("120");
    await fillSheet(page, "supervisor", { password: "a wrong password" });
    await expect(sheet.getByRole("alert")).toBeVisible();
    await checkScreen(page, "sign-offline");

    await sheet.getByLabel("User ID").fill("");
    await scan(page, "supervisor");
    await expect(sheet.getByLabel("Password")).toBeFocused();
    await scan(page, "supervisor-sample");
    await expect(runOf("POT-2")).toContainText("Signed, provisional 1/1");
    const stored = await storedOnTablet(page);
    expect(stored).toContain("signature.sign-offline");
    expect(stored).not.toMatch(/-sample|a wrong password/);
  });

  await test.step("another run is signed, and its stored quantity is then changed", async () => {
    await mix("POT-3");
    await station.tap("Sign", runOf("POT-3"));
    await sign(page, "supervisor");
    await alterLastSignature(page, "quantity");
  });

  await test.step("a signature is moved from its run to the one before", async () => {
    await mix("POT-5");
    await expect(runOf("POT-5")).toContainText("Awaiting sign-off 0/1");
    await mix("POT-6");
    await station.tap("Sign", runOf("POT-6"));
    await sign(page, "supervisor");
    await alterLastSignature(page, "run");
  });

  await test.step("two sign a guarded run, and the key of one is revoked meanwhile", async () => {
    await mix("POT-4", "Mix apricot jam", "FRUIT-Z");
    await fillSheet(page, "supervisor", { decision: "Approve" });
    await expect(sheet).toContainText("Awaiting signatures 1/2");
    await sign(page, "quality", { decision: "Approve", comment: "Fine" });
    await station.sees("Saved. Ended");

    const input = { id: accounts.find(({ login }) => login === "quality").id, reason: "Overheard" };
    const file = path.join(sample.data, "revoke.json");
    const commands = [{ id: randomUUID(), type: "password.revoke", input }];
    await writeFile(file, JSON.stringify({ commands }));
    expect((await sample.run("submit", file)).code).toBe(0);
  });

  await test.step("only the untouched signatures verify, and all the work is kept", async () => {
    await sample.start();
    await page.reload();
    await expect(runOf("POT-2")).toContainText("Signed off 1/1");
    for (const name of ["POT-3", "POT-5", "POT-6"]) {
      await expect(runOf(name)).toContainText("Awaiting sign-off 0/1");
    }
    expect((await sample.lot("FRUIT-A")).quantity).toBe("420");
    const waiting = page.getByRole("region", { name: "Waiting for signatures" });
    await expect(waiting).toContainText("Awaiting signatures 1/2");
    const { items } = await sample.api("/api/review-items");
    expect(JSON.stringify(items)).toContain("POT-4");
    await checkScreen(page, "sign-station");
    await runOf("POT-2").getByRole("link").tap();
    await expect(page.getByRole("region", { name: "Signatures" })).toContainText(
      /Verified by Sample Supervisor.*Signed offline/,
    );
    await checkScreen(page, "run");
    await expect(page.getByRole("button", { name: "Sample Operator" })).toBeVisible();
  });

  await test.step("a signature whose key expires before it arrives goes to review", async () => {
    await sample.stop();
    await page.goBack();
    await station.tap("Sign", runOf("POT-5"));
    await sign(page, "supervisor");
    await expect(runOf("POT-5")).toContainText("Signed, provisional 1/1");
    const database = await openDatabase({ folder: sample.data });
    try {
      await database.raw("update device_keys set expires_at = now() where purpose = 'signature'");
      await sample.start();
    } finally {
      await database.close();
    }
    await page.reload();
    await expect(runOf("POT-5")).toContainText("Awaiting sign-off 0/1");
    expect(JSON.stringify(await sample.api("/api/review-items"))).toContain("signature.key-ended");
    const { code, stdout } = await sample.run("verify");
    expect(code, stdout).toBe(0);
  });
});

test("an administrator guards an action, and a supervisor signs several in a row", async ({
  page,
  sample,
}) => {
  const sheet = signingSheet(page);
  const press = (name, within = page) => within.getByRole("button", { name, exact: true }).click();
  const dialog = page.getByRole("dialog");
  await page.clock.install();

  await test.step("a scenario and its guard are set up", async () => {
    await logIn(page, sample, "admin");
    await page.goto(`${sample.url}/plant/signatures`);
    await press("New scenario");
    await dialog.getByLabel("Name").fill("Second pair of eyes");
    await checkScreen(page, "scenario");
    await press("Save", dialog);
    await press("Guard an action");
    await dialog.getByLabel("Action").selectOption("Define a signature scenario");
    await dialog.getByLabel("Scenario", { exact: true }).selectOption("Second pair of eyes");
    await checkScreen(page, "guard");
    await press("Save", dialog);
    await expect(page.getByRole("row", { name: /Define a signature scenario/ })).toBeVisible();
    await checkScreen(page, "scenarios");
  });

  await test.step("a form that needs signatures opens the sheet, and can wait", async () => {
    await press("Verified, then approved");
    await dialog.getByLabel("Time limit in minutes").fill("90");
    await press("Save", dialog);
    await expect(sheet).toContainText(/Limit minutes\s*90/);
    await checkScreen(page, "sign-action");
    await fillSheet(page, "admin", { decision: "Approve" });
    await expect(sheet.getByRole("alert")).toHaveText("Only a supervisor can sign this.");
    await press("Leave for later", sheet);
    await expect(dialog.getByRole("alert")).toContainText("it waits for signatures");
  });

  await test.step("the supervisor works through their list", async () => {
    await logIn(page, sample, "supervisor");
    const waiting = page.getByRole("list", { name: "To sign" }).getByRole("listitem");
    await expect(waiting).toHaveCount(3);
    await checkScreen(page, "sign-list");
    await press("Sign", waiting.first());
    await expect(sheet.getByRole("row", { name: /Pectin/ })).toBeVisible();
    await sheet.getByLabel("Password").fill("left behind");
    await page.clock.fastForward("02:01");
    await expect(sheet.getByLabel("Password")).toHaveValue("");

    await fillSheet(page, "supervisor", { comment: "<b>Set</b> well" });
    await expect(sheet).toContainText("Here is the next one");
    await press("Skip to the next", sheet);
    await sign(page, "supervisor", { decision: "Approve" });
    await expect(waiting).toHaveCount(1);
    const { scenarios } = await sample.api("/api/scenarios");
    expect(scenarios.map(({ limitMinutes }) => limitMinutes)).toContain(90);
  });

  await test.step("a signed run shows its signature, and more can be asked for", async () => {
    await page.goto(`${sample.url}/runs`);
    await expect(page.getByRole("row", { name: /Awaiting sign-off/ })).toHaveCount(1);
    await checkScreen(page, "runs");
    await page
      .getByRole("row", { name: /Signed off/ })
      .first()
      .getByRole("link")
      .click();
    const signatures = page.getByRole("region", { name: "Signatures" });
    await expect(signatures).toContainText(/Verified by Sample Supervisor.*<b>Set<\/b> well/);
    await press("Ask for signatures");
    await dialog.getByLabel("Signed by").selectOption("Quality");
    await press("Ask", dialog);
    await expect(signatures).toContainText("Still to sign: Quality");
  });
});
