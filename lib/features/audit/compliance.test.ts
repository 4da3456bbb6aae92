import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";

const page = new URL("../../../docs/compliance.md", import.meta.url);

test("every test that the compliance page names exists in the file that it links to", async () => {
  const text = await readFile(page, "utf8");
  const files = new Map([...text.matchAll(/^\[(.+)\]: (.+)$/gm)].map(([, ...pair]) => pair));
  const named = [...text.matchAll(/\[([^\]]+)\]\[([^\]]+)\]/g)];
  expect(named.length).toBeGreaterThan(30);

  const missing = [];
  for (const [, title, file] of named) {
    const source = await readFile(new URL(files.get(file), page), "utf8");
    const titles = [...source.matchAll(/\btest(?:\.skipIf\([^)]*\))?\(\s*"([^"]+)"/g)];
    if (!titles.some(([, each]) => each === title)) missing.push(`${file}: ${title}`);
  }
  expect(missing).toEqual([]);
});
