import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { emptyDatabase } from "@/lib/testing/plant";
import { backupCommand } from "./backup";
import { readSources } from "./read-sources";

test("an empty plant, as a mistyped folder gives, never replaces a backup", async () => {
  const database = await emptyDatabase();
  const folder = await mkdtemp(path.join(tmpdir(), "lotline-backup-"));
  const [log, warn] = ["log", "error"].map((name) => vi.spyOn(console, name).mockReturnValue());
  onTestFinished(async () => {
    for (const spy of [log, warn]) spy.mockRestore();
    await database.drop();
    await rm(folder, { recursive: true });
  });
  const file = path.join(folder, "plant.backup");
  const args = [file, "--data", folder, "--database-url", database.url];
  const backUp = () => backupCommand.parseAsync(args, { from: "user" });

  await backUp();
  expect(warn).toHaveBeenCalledWith(expect.stringContaining("check --data"));
  const earlier = await readFile(file);
  await expect(backUp()).rejects.toMatchObject({ code: "backup.empty-over-earlier" });
  expect((await readFile(file)).equals(earlier)).toBe(true);
});

test("a missing file is explained without a code or a system call", async () => {
  await expect(readSources(["missing.csv"])).rejects.toMatchObject({
    values: { file: "missing.csv", reason: "no such file or directory" },
  });
});
