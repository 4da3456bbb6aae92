import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { checkScreen, expect, logIn, scan, test } from "./support/fixtures";
import { Station } from "./support/station";

test.use({ serviceWorkers: "allow" });

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const group = (scope, name) => scope.getByRole("group", { name, exact: true });

async function choose(page, opener, name, buffer, mimeType = "text/plain") {
  const chooser = page.waitForEvent("filechooser");
  await opener.click();
  await (await chooser).setFiles({ name, mimeType, buffer });
}

async function writeInstruction(page) {
  await button(page, "New instruction").click();
  await page.getByLabel("Name", { exact: true }).fill("Scale check");
  await page.getByLabel("Code", { exact: true }).fill("SCALE");
  await page.getByLabel("Title").fill("Before the run");
  await page.getByLabel("What to do").fill("Level the scale.");
  const photo = await page.screenshot({ clip: { x: 0, y: 0, width: 300, height: 120 } });
  await choose(page, button(page, "Add a picture"), "scale.png", photo, "image/png");
  await expect(page.getByAltText("Picture for this item")).toBeVisible();

  await button(page, "Add an item").click();
  const item = group(page, "Item 2");
  await item.getByLabel("What to do").fill("Weigh three jars.");
  for (const [index, [label, type]] of [
    ["Gross", "number"],
    ["Each", "formula"],
    ["Scale tag", "scan"],
  ].entries()) {
    await button(item, "Add a field to fill in").click();
    await group(item, `Field ${index + 1}`)
      .getByLabel("Label")
      .fill(label);
    await group(item, `Field ${index + 1}`)
      .getByLabel("Type")
      .selectOption(type);
  }
  const each = group(item, "Field 2");
  await each.getByLabel("Formula", { exact: true }).fill("each / 3");
  await each.getByLabel("Unit").fill("g");
  await each.getByLabel("High limit").fill("340");
  await each.getByLabel("On a breach").selectOption("comment");
  await button(page, "Save").click();
  await expect(each.getByText("Depends on itself: each → each")).toBeVisible();
  await checkScreen(page, "instruction-editor");
  await each.getByLabel("Formula", { exact: true }).fill("gross / 3");
  await button(page, "Save").click();
  await expect(page.getByText("Saved version 1 of the instruction SCALE.")).toBeVisible();
}

test("an instruction is written, worked through offline, and shown on the run's page", async ({
  page,
  sample,
}) => {
  await logIn(page, sample, "admin");
  await page.goto(`${sample.url}/plant/instructions`);
  await writeInstruction(page);
  await page.getByLabel("Choose the instructions of an operation").selectOption("FILL-STR");
  await page.getByLabel("Add an instruction").selectOption("SCALE");
  await expect(page.getByRole("row", { name: "Scale check" })).toContainText("Fill strawberry");
  await checkScreen(page, "instruction-list");

  const run = randomUUID();
  await sample.apply("equipment.define", {
    path: "Orchard Works/Packing hall/Filler",
    capacity: 5,
  });
  await sample.apply("run.begin", { run, operation: "FILL-STR", equipment: "Filler" });
  await page.goto(`${sample.url}/run?id=${run}`);
  await button(page, "Set limits for this run").click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Field").selectOption({ label: "Each (Scale check, item 2)" });
  await dialog.getByLabel("High limit").fill("345");
  await dialog.getByLabel("Reason").fill("Heavier jars");
  await button(dialog, "Save").click();
  await expect(page.getByText("Each, for this run: At most 345 g")).toBeVisible();

  await page.goto(`${sample.url}/station/run?id=${run}`);
  await expect(page.getByText("Each, for this run")).toBeVisible();
  await new Station(page).readyForOffline();
  await sample.stop();
  await button(page, "Done: item 1").click();
  await expect(page.getByText("1 required item open")).toBeVisible();
  await button(page, "Fill in: item 2").click();
  await expect(dialog).toBeFocused();
  await scan(page, "SC-7");
  await expect(dialog.getByLabel("Scale tag")).toHaveValue("SC-7");
  await dialog.getByLabel("Gross").fill("1035.003");
  await expect(dialog.getByText("Each is not as specified.")).toBeVisible();
  await button(dialog, "Confirm").click();
  await expect(dialog.getByText("it needs a comment")).toBeVisible();
  await checkScreen(page, "instruction-form");

  await page.reload();
  await expect(page.getByAltText("Picture for this item")).toHaveJSProperty("naturalHeight", 120);
  await button(page, "Fill in: item 2").click();
  await expect(dialog.getByLabel("Gross")).toHaveValue("1035.003");
  await dialog.getByLabel("Comment").fill("Wet jars");
  await button(dialog, "Confirm").click();
  await button(page, "Correct: item 2").click();
  await dialog.getByLabel("Gross").fill("1030");
  await dialog.getByLabel("Reason for the correction").fill("Dried and weighed again");
  await button(dialog, "Save correction").click();
  await expect(page.getByText("343.33 g")).toBeVisible();
  await checkScreen(page, "instruction-station");
  await button(page, "Abort instruction").click();
  await dialog.getByLabel("Reason").fill("Scale taken away");
  await button(dialog, "Abort instruction").click();
  await expect(page.getByText(/Aborted by .*: Scale taken away/)).toBeVisible();

  await sample.start();
  await page.goto(`${sample.url}/run?id=${run}`);
  const record = page.getByRole("region", { name: "Scale check" });
  for (const words of ["Scale taken away", "345.001 g", "Breach", "Wet jars", "343.33 g", "SC-7"]) {
    await expect(record).toContainText(words);
  }

  await choose(page, button(page, "Attach a file"), "ticket.txt", Buffer.from("first"));
  await choose(page, button(page, "Replace ticket.txt"), "ticket 2.txt", Buffer.from("second"));
  const files = page.getByRole("region", { name: "Files" }).getByRole("listitem");
  await expect(files).toContainText(["ticket 2.txt", "Replaced"]);
  await checkScreen(page, "instruction-run");
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "ticket.txt" }).click();
  expect(await readFile(await (await download).path(), "utf8")).toBe("first");
});
