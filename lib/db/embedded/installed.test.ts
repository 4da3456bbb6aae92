import { mkdir, mkdtemp, realpath, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { installedBinaries } from "./installed";

const root = await realpath(await mkdtemp(path.join(tmpdir(), "lotline-programs-")));
afterAll(() => rm(root, { recursive: true }));

async function installation(version, programs = ["initdb", "pg_ctl", "postgres"]) {
  const folder = path.join(root, version);
  await mkdir(folder);
  for (const name of programs) {
    const script = `#!/bin/sh\necho "${name} (PostgreSQL) ${version}"\n`;
    await writeFile(path.join(folder, name), script, { mode: 0o755 });
  }
  return folder;
}

const older = await installation("15.4");
const partial = await installation("18.0", ["postgres"]);
const fitting = await installation("18.1");

test("the first whole PostgreSQL 18 on the path is taken", async () => {
  const PATH = [older, partial, fitting].join(path.delimiter);
  expect(await installedBinaries(undefined, { PATH })).toBe(fitting);
});

test("a chosen folder that does not fit is named, not passed over", async () => {
  const env = { PATH: fitting, LOTLINE_POSTGRES: older };
  await expect(installedBinaries(undefined, env)).rejects.toThrow(older);
});
