import { checkScreen, expect, logIn, scan, test, watchForFaults } from "./support/fixtures";
import { sign } from "./support/signing";
import { Station } from "./support/station";

async function setUpBakery(server) {
  for (const code of ["FLOUR", "DOUGH", "PACK"]) {
    await server.apply("material.define", { code, unit: "kg" });
  }
  const operations = { "Mix dough": ["FLOUR", "DOUGH"], "Pack dough": ["DOUGH", "PACK"] };
  for (const [name, [input, output]] of Object.entries(operations)) {
    await server.apply("operation.define", {
      code: output,
      name,
      equipment: ["Kettle 1", "Kettle 2"],
      slots: [
        { name: "In", role: "input", material: input },
        { name: "Out", role: "output", material: output },
      ],
    });
  }
  await server.apply("lot.receive", { name: "LOT-A", material: "FLOUR", quantity: "10" });
}

class Tablet extends Station {
  async run(operation, from, quantity, into) {
    await this.begin(operation);
    await this.scanLot(from);
    await this.enter(from, quantity);
    await this.nameOutput("Out", into);
    await this.enter("Out", quantity);
    await this.tap("End run");
    await this.sees(`Saved. Ended ${operation}`);
  }

  async receive(name, quantity) {
    await this.page.goto(new URL("/lots/receive", this.page.url()).href);
    await this.sees("Scan the new lot’s label");
    await scan(this.page, name);
    await this.sees(`${name} entered`);
    await this.page.getByLabel("Material").selectOption("FLOUR");
    await this.enter("Quantity", quantity);
    await this.tap("Receive lot");
    await this.sees(`Saved. Received ${name}`);
  }

  disconnect = () => this.page.route("**/api/sync/*", (route) => route.abort());

  async reconnect() {
    await this.page.unrouteAll();
    await this.sync.tap();
    await this.tap("Sync now");
  }
}

const stockOf = (server, ...names) =>
  Promise.all(
    names.map(async (name) => {
      const { quantity, status } = await server.lot(name);
      return `${quantity} ${status}`;
    }),
  );

test("two offline tablets take 8 and 6 kg of 10, and a supervisor applies the second as a deviation", async ({
  page,
  browser,
  sample,
}, info) => {
  await setUpBakery(sample);
  const { viewport, hasTouch, locale, serviceWorkers } = info.project.use;
  const other = await browser.newPage({ viewport, hasTouch, locale, serviceWorkers });
  const faults = watchForFaults(other);
  const [one, two] = [new Tablet(page), new Tablet(other)];

  await test.step("both work offline", async () => {
    await logIn(page, sample, "supervisor");
    await page.goto(`${sample.url}/station`);
    await one.goTo("Kettle 1");
    await logIn(other, sample, "operator");
    await two.goTo("Kettle 2");
    await Promise.all([one.disconnect(), two.disconnect()]);
    await one.run("Mix dough", "LOT-A", "8", "LOT-P");
    await two.run("Mix dough", "LOT-A", "6", "LOT-Q");
    await two.run("Pack dough", "LOT-Q", "6", "LOT-R");
    await two.receive("LOT-B", "5");
  });

  await test.step("the second to sync is 4 kg short, and its packing waits", async () => {
    await one.reconnect();
    await expect.poll(async () => (await sample.lot("LOT-A")).quantity).toBe("2");
    await two.reconnect();
    await two.sees("LOT-A holds 2 kg, 6 kg needed: 4 kg short.");
    await expect(other.getByRole("article").filter({ hasText: "Ended Pack dough" })).toContainText(
      "Waiting",
    );
    expect((await sample.lot("LOT-B")).quantity).toBe("5");
    const { lots } = await sample.api("/api/trace?lot=LOT-A&direction=forward");
    expect(lots.map(({ name, unconfirmed }) => [name, unconfirmed]).sort()).toEqual([
      ["LOT-P", false],
      ["LOT-Q", true],
      ["LOT-R", true],
    ]);
  });

  await test.step("the supervisor sees both sides, and signs a deviation", async () => {
    await page.goto(`${sample.url}/review`);
    const item = page.getByRole("listitem", { name: "End of a run: LOT-Q" });
    const side = (name) => item.getByRole("region", { name });
    await expect(side("What the tablet recorded")).toContainText(/Sample Operator.*LOT-A · 6\skg/);
    await expect(side("What got there first")).toContainText(/LOT-P.*LOT-A · 8\skg/);
    await expect(side("1 item waits for this")).toContainText("End of a run: LOT-R");
    await checkScreen(page, "review-conflict");

    await one.tap("Apply as a deviation", item);
    await page.getByLabel("Reason for the decision").fill("A second sack was on the pallet");
    await checkScreen(page, "review-deviation");
    await one.tap("Continue to sign");
    await sign(page, "supervisor");
    await one.sees("Applied as a deviation: 1 item.");
    expect(await stockOf(sample, "LOT-A", "LOT-Q", "LOT-R")).toEqual([
      expect.stringMatching(/^0 /),
      "0 hold",
      "6 hold",
    ]);
    await expect(other.getByText("A second sack was on the pallet")).toBeVisible();
    await expect(two.sync).not.toContainText("in review");
  });

  await test.step("the sample's own conflict is edited, and both are in the history", async () => {
    await sample.apply("lot.receive", { name: "OTHER-SACK", material: "PECTIN", quantity: "7" });
    await one.tap("Edit and retry");
    const form = page.getByRole("dialog");
    await form.getByLabel("Lot", { exact: true }).fill("OTHER-SACK");
    await expect(form).toContainText(/7\skg in stock/);
    await form.getByLabel("Reason for the decision").fill("The wrong sack was scanned");
    await checkScreen(page, "review-edit");
    await one.tap("Continue to sign");
    await sign(page, "supervisor");
    await one.sees("Nothing needs review");
    expect(await sample.lot("TRIAL-TUB")).toMatchObject({
      quantity: "6",
      location: expect.stringContaining("Dry store"),
    });

    await page.getByRole("radio", { name: "Decided" }).tap();
    await expect(page.getByRole("listitem", { name: "End of a run: LOT-Q" })).toContainText(
      /Applied as a deviation.*Sample Supervisor.*4 kg short/,
    );
    await checkScreen(page, "review-decided");
  });

  await test.step("an operator corrects a refused receipt from the outbox", async () => {
    await two.disconnect();
    await two.receive("LOT-C", "3");
    await sample.apply("lot.receive", { name: "LOT-C", material: "SUGAR", quantity: "1" });
    await two.reconnect();
    await two.tap("Correct");
    await other.getByLabel("Lot name", { exact: true }).fill("LOT-D");
    await checkScreen(other, "review-correct");
    await two.tap("Save correction");
    await expect.poll(async () => (await sample.lot("LOT-D"))?.quantity).toBe("3");
    await expect(two.sync).not.toContainText("in review");
  });
  await other.close();
  expect(faults).toEqual([]);
});
