import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("a supervisor sets timers, sees one fire and cancels another", async ({ page, empty }) => {
  const person = { login: "supervisor", name: "Supervisor", password: "supervisor-sample" };
  await empty.apply("person.create", { ...person, roles: ["supervisor"] });
  await empty.apply("material.define", { code: "flour", name: "Flour", unit: "kg" });
  await logIn(page, empty, "supervisor");
  await page.goto(`${empty.url}/timers`);
  await expect(page.getByText("No timers yet")).toBeVisible();

  const dialog = page.getByRole("dialog");
  const field = (label) => dialog.getByLabel(label, { exact: true });
  const begin = async (name, command, when) => {
    await page.getByRole("button", { name: "New timer" }).click();
    await field("Timer name").fill(name);
    await field("Command").selectOption(command);
    await field("When").selectOption(when);
  };
  const set = () => dialog.getByRole("button", { name: "Set the timer" }).click();

  await begin("Flour delivery", "Receive a lot", "Once, after a delay");
  await field("Length").fill("1");
  await field("Counted in").selectOption("Seconds");
  await field("Name").fill("F1");
  await field("Material").selectOption("Flour (flour)");
  await field("Quantity").fill("lots");
  await set();
  await expect(field("Quantity")).toHaveAttribute("aria-invalid", "true");
  await field("Quantity").fill("25");
  await set();
  await expect(page.getByRole("row", { name: /Flour delivery.*Finished.*Applied/ })).toBeVisible();
  expect((await empty.lot("F1")).quantity).toBe("25");

  await begin("Canteen order", "Ship lots", "At a time of day");
  await field("Time of day").fill("06:00");
  await field("Time zone").selectOption("Europe/Berlin");
  for (const day of ["Tue", "Thu", "Sat", "Sun"]) await field(day).uncheck();
  await field("Lot").fill("F1");
  await field("Quantity (optional)").fill("2");
  await field("Customer").fill("Canteen");
  await checkScreen(page, "timer-new");
  await set();
  await expect(page.getByText(/Mon, Wed, Fri at 0?6:00 \(Europe\/Berlin\)/)).toBeVisible();
  await checkScreen(page, "timers");

  await page.getByRole("button", { name: "Flour delivery" }).click();
  await expect(dialog.getByRole("cell", { name: "Applied" })).toBeVisible();
  await checkScreen(page, "timer");
  await dialog.getByRole("button", { name: "Close" }).click();
  await page.getByRole("button", { name: "Canteen order" }).click();
  await dialog.getByRole("button", { name: "Cancel this timer" }).click();
  await expect(dialog.getByText("Cancelled")).toBeVisible();
});
