import { mkdtemp, rm, truncate, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { limits } from "../lib/kernel/limits";
import { expect, test } from "./support/fixtures";
import { lotline } from "./support/server";

let folder;
test.beforeEach(async () => {
  folder = await mkdtemp(path.join(tmpdir(), "lotline import "));
});
test.afterEach(() => rm(folder, { recursive: true, force: true }));

const save = (name, text) => writeFile(path.join(folder, name), text);
const run = (line, data, cwd = folder) => lotline([...line.split(" "), "--data", data], { cwd });

test("a tablet plant's record imports and traces, with no server running", async () => {
  const reference = process.env.LOTLINE_REFERENCE_DATA;
  test.skip(!reference, "LOTLINE_REFERENCE_DATA is not set");
  const tablets = path.resolve(reference, "real-logs/tablets");

  const imported = await run(
    "import links.csv --map input_material=input_material+input_code --map output_material=product_code --map output_lot=output_batch",
    folder,
    tablets,
  );
  expect(imported).toMatchObject({ code: 0, stderr: "" });
  // The source counts 317 input lots and 1,005 batches.
  expect(imported.stdout).toContain("Added 4,020 links, 1,322 lots");

  const traced = await run("trace 2 --material lactose --forward --format json", folder);
  expect(JSON.parse(traced.stdout).lots).toHaveLength(27);
});

test("beside a server: bad files and previews write nothing, and a repeat adds nothing", async ({
  empty,
}) => {
  await save("good.tsv", "Input Lot\tOutput Lot\n0099\tB1\n");
  await save("doubt.csv", "input_lot;output_lot;Menge\nB1;C1;1,234\n");
  await save("first.csv", "input_lot;output_lot;Menge\n0099;B1;\n");
  const both = "import first.csv doubt.csv --map input_quantity=Menge";

  const doubt = await run(both, empty.data);
  expect(doubt).toMatchObject({ code: 1, stdout: "" });
  expect(doubt.stderr).toMatch(
    /^doubt.csv, row 2, column “Menge”.*--decimal comma.\nNothing was imported.\n$/,
  );

  const preview = await run(`${both} --decimal comma --dry-run`, empty.data);
  expect(preview.stdout).toContain("Would add 2 links, 3 lots");
  expect((await empty.api("/api/lots")).lots).toEqual([]);

  expect((await run(`${both} --decimal comma --kind links`, empty.data)).code).toBe(0);
  expect((await run("import good.tsv", empty.data)).stdout).toContain("Added 0 links, 0 lots");
  const { links } = await empty.api("/api/trace?lot=C1&direction=backward");
  expect(links).toContainEqual(
    expect.objectContaining({ lot: "B1", role: "input", quantity: "1.234" }),
  );

  const differs = await run(`${both} --decimal point`, empty.data);
  expect(differs).toMatchObject({ code: 1, stdout: "" });
  expect(differs.stderr).toContain(
    "doubt.csv, row 2, column “Menge”: this input is already recorded",
  );
});

test("wrong usage exits with 2, and a file that cannot be taken with 1", async () => {
  await save("huge.csv", "");
  await truncate(path.join(folder, "huge.csv"), limits.importFileBytes + 1);
  for (const [line, code, message] of [
    ["import a.csv --map lot=x", 2, "The fields are input_lot"],
    ["import a.csv --kind orders", 2, "links"],
    ["import a.csv --time-zone Mars", 2, "Europe/Berlin"],
    ["import a.csv", 1, "Cannot read a.csv"],
    ["import huge.csv", 1, "limit of 134,217,728 bytes"],
  ]) {
    const result = await run(line, folder);
    expect(result, line).toMatchObject({ code, stderr: expect.stringContaining(message) });
    expect(result.stderr).not.toContain("    at ");
  }
});
