import { checkScreen, expect, test } from "./support/fixtures";

test("an operator works in Spanish, until their profile says otherwise", async ({
  page,
  sample,
}) => {
  const html = page.locator("html");
  await page.goto(`${sample.url}/login`);
  await page.getByLabel("Language").selectOption({ label: "Español" });
  await expect(page.getByRole("heading", { name: "Iniciar sesión" })).toBeVisible();
  await page.getByRole("button", { name: "Operador" }).tap();

  await test.step("the station is in Spanish", async () => {
    await expect(page.getByRole("heading", { name: "¿Dónde está trabajando?" })).toBeVisible();
    await page.getByRole("button", { name: "Kettle 1" }).tap();
    await expect(page.getByRole("region", { name: "Iniciar ejecución" })).toBeVisible();
    await expect(page.getByTestId("sync-status")).toContainText("En línea");
    await expect(html).toHaveAttribute("lang", "es");
    await checkScreen(page, "station-spanish");
  });

  await test.step("the profile wins over the login screen, also after a reload", async () => {
    await page.getByRole("button", { name: "Sample Operator" }).tap();
    await page.getByRole("button", { name: "Idioma" }).tap();
    const dialog = page.getByRole("dialog");
    await dialog.getByLabel("Idioma").selectOption({ label: "English" });
    await dialog.getByRole("button", { name: "Guardar" }).tap();
    await expect(page.getByRole("region", { name: "Begin a run" })).toBeVisible();

    await page.reload();
    await expect(page.getByTestId("sync-status")).toContainText("Online");
    await expect(page.getByRole("region", { name: "Begin a run" })).toBeVisible();
    await expect(html).toHaveAttribute("lang", "en");
  });
});
