import { expect } from "vitest";
import { readOverview } from "../overview";
import { archiveDue } from "../job";

/** Works as the background job does until the open run has ended, and gives that run. */
export async function finishRun(site) {
  for (;;) {
    await archiveDue(site.plant);
    const { lastRun } = await readOverview(site.plant.database);
    if (lastRun.state !== "running") return lastRun;
  }
}

export async function archiveNow(site) {
  await site.apply("archive.start", {});
  const run = await finishRun(site);
  expect(run.error).toBeNull();
  return run;
}

export async function archivedNames(site, search) {
  const query = search ? `&search=${encodeURIComponent(search)}` : "";
  const { lots } = await site.get(`/api/archive/lots?limit=500${query}`);
  return lots.map(({ name }) => name).sort();
}
