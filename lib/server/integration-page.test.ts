import { execFile, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";

const hasCurl = spawnSync("curl", ["--version"]).status === 0;
if (!hasCurl) console.warn("Skipping the examples of docs/api.md: curl is not installed.");

const page = readFileSync("docs/api.md", "utf8");
const examples = [...page.matchAll(/```sh\n([^`]*)```\n\n```json\n([^`]*)```/g)].map(
  ([, script, shown]) => ({ route: /\/api\/[\w/.]*/.exec(script)[0], script, shown }),
);

test("every example of the integration page shows its answer", () => {
  expect(examples).toHaveLength(page.split("```sh").length - 1);
});

describe.skipIf(!hasCurl)("the integration page, followed from the top on an empty plant", () => {
  let site;
  beforeAll(async () => (site = await testPlant()));
  afterAll(() => site.close());

  test.each(examples)("gets the answer that it shows from $route", async (example) => {
    const { stdout } = await promisify(execFile)("sh", ["-ec", example.script], {
      cwd: site.plant.folder,
      env: {
        PATH: process.env.PATH,
        URL: site.url,
        TOKEN: site.credentials.authorization.replace("Bearer ", ""),
      },
      maxBuffer: 16 * 1024 * 1024,
    });
    expect(JSON.parse(stdout)).toMatchObject(JSON.parse(example.shown));
  });
});
