import { expect } from "@playwright/test";
import { scan } from "./fixtures";

/** A station, as its operator works it. */
export class Station {
  constructor(page) {
    this.page = page;
    this.sync = page.getByTestId("sync-status");
  }

  /** Resolves once the service worker holds every page, and the replica has been pulled. */
  async readyForOffline() {
    await this.page.waitForFunction(
      () => navigator.serviceWorker.controller?.state === "activated",
    );
    await expect(this.sync).toContainText("Online");
  }

  async goTo(name) {
    const change = this.page.getByRole("button", { name: "Change station" });
    const tile = this.page.getByRole("button", { name });
    await expect(change.or(tile)).toBeVisible();
    if (await change.isVisible()) await change.tap();
    await tile.tap();
    await expect(this.page.getByRole("heading", { name, level: 1 })).toBeVisible();
  }

  async begin(operation) {
    await this.page
      .getByRole("region", { name: "Begin a run" })
      .getByRole("button", { name: operation })
      .tap();
    await expect(this.page.getByRole("button", { name: "End run" })).toBeVisible();
  }

  async scanLot(name) {
    await scan(this.page, name);
    await expect(this.page.getByText(`${name} added to`)).toBeVisible();
  }

  async enter(name, quantity) {
    await this.page.getByRole("button", { name: `Quantity of ${name}:` }).tap();
    const pad = this.page.getByRole("dialog");
    for (const key of [...quantity, "Done"]) {
      await pad.getByRole("button", { name: key, exact: true }).tap();
    }
  }

  async nameOutput(slot, name) {
    const field = this.page.getByLabel(`Lot name for ${slot}`);
    await field.fill(name);
    await field.press("Enter");
  }

  async tap(name, within = this.page) {
    await within.getByRole("button", { name, exact: true }).tap();
  }

  slot(name) {
    return this.page.getByRole("group", { name, exact: true });
  }

  async sees(text) {
    await expect(this.page.getByText(text)).toBeVisible();
  }

  async addSerial(slot, name) {
    const field = this.page.getByLabel(`New serial for ${slot}`);
    await field.fill(name);
    await field.press("Enter");
  }

  async end() {
    await this.page.getByRole("button", { name: "End run" }).tap();
    await expect(this.page.getByText("Saved. Ended")).toBeVisible();
  }
}

/** Raw lots with known names and amounts, on top of the sample plant's own. */
export async function receiveRawLots(server) {
  const lots = [
    { name: "FRUIT-A", material: "STRAWBERRY", quantity: "200", number: "N-77" },
    { name: "SUGAR-B", material: "SUGAR", quantity: "150" },
    { name: "GLASS-C", material: "JAR-340", quantity: "1000" },
  ];
  for (const lot of lots) await server.apply("lot.receive", lot);
}
