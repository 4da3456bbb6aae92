import { readFile } from "node:fs/promises";
import { checkScreen, expect, logIn, test } from "./support/fixtures";

test("an administrator puts a site on the map and finds it in the explorer", async ({
  page,
  empty,
}) => {
  const person = { login: "admin", name: "Administrator", password: "admin-sample" };
  await empty.apply("person.create", { ...person, roles: ["admin"] });
  await empty.apply("equipment.define", { path: "Madrid/Hall/Mixer" });
  const origins = new Set();
  page.on("request", (request) => origins.add(new URL(request.url()).origin));
  await logIn(page, empty, "admin");

  await page.goto(`${empty.url}/plant/equipment`);
  await page.getByRole("button", { name: "Madrid", exact: true }).click();
  await page.getByText("Position on the map").click();
  await page.getByLabel("Latitude and longitude").fill("140.4168, -3.7038");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("must be from -90 to 90 degrees")).toBeVisible();
  await page.getByLabel("Latitude and longitude").fill("40.4168, -3.7038");
  await checkScreen(page, "equipment-position");
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await page.goto(`${empty.url}/explorer`);
  const answer = page.getByRole("region", { name: "Answer" });
  const editor = page.getByRole("textbox", { name: "Query" });
  await page.getByRole("button", { name: "Run", exact: true }).click();
  await expect(answer).toContainText('"id": "Mixer"');
  await checkScreen(page, "explorer");

  await editor.fill("query ($near: NearFilter) {\n  queryEquipment { colour }\n}");
  await editor.press("Control+Enter");
  await expect(page.getByText('Line 2, column 20: Cannot query field "colour"')).toBeVisible();

  await editor.fill(`query ($near: NearFilter) {
  queryEquipment(filter: { geo: { near: $near } }) { path }
}`);
  const near = { coordinate: { latitude: 40.417, longitude: -3.704 }, distance: 50 };
  await page.getByLabel("Variables").fill(JSON.stringify({ near }));
  await editor.press("Control+Enter");
  await expect(answer).toContainText('"path": "Madrid"');
  await expect(answer).not.toContainText("Hall");

  await page.getByRole("radio", { name: "Schema" }).click();
  await page.getByRole("button", { name: "[MaterialLot!]!" }).click();
  await expect(page.getByText("Every lot of its backward trace.")).toBeVisible();
  await page.getByRole("button", { name: "Back" }).click();
  await checkScreen(page, "explorer-schema");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download the schema" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toContain("type MaterialLot {");
  expect([...origins]).toEqual([empty.url]);
});
