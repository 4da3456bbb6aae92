import type { Browser, Page } from "@playwright/test";
import { command, type Server } from "./server";
import { logInOperator } from "./tablet";

const plant = [
  command("material.define", { code: "flour", unit: "kg" }),
  command("material.define", { code: "dough", unit: "kg" }),
  command("equipment.define", { path: "Site/Bakery/Mixer" }),
  command("operation.define", {
    code: "mix",
    name: "Mix",
    equipment: ["Mixer"],
    slots: [
      { name: "Flour", role: "input", material: "flour", quantity: "5" },
      { name: "Dough", role: "output", material: "dough", quantity: "5", prefix: "D" },
    ],
  }),
];

/** Splitting makes loose lots, all of which a tablet holds. */
export async function fillMixerPlant(server: Server, lots: number): Promise<void> {
  const into = Array.from({ length: lots }, (_, n) => ({ name: `SACK-${n}`, quantity: "25" }));
  await server.submit([
    ...plant,
    command("lot.receive", { name: "SILO", material: "flour", quantity: String(25 * lots) }),
    command("lot.split", { lot: "SILO", into }),
  ]);
}

export async function openMixer(browser: Browser, server: Server, lots: number): Promise<Page> {
  await fillMixerPlant(server, lots);
  const page = await logInOperator(browser, server);
  await page.getByRole("button", { name: "Mixer" }).click();
  return page;
}

export async function begin(page: Page): Promise<void> {
  await page.getByRole("region", { name: "Begin a run" }).getByRole("button").click();
  await page.getByRole("button", { name: "End run" }).waitFor();
}

export async function settled(page: Page): Promise<void> {
  await page.getByTestId("sync-status").getByText("All sent").waitFor();
  await page.evaluate(() => navigator.locks.request("lotline-sync", () => {}));
}
