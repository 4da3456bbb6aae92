import { consoleActor } from "@/lib/kernel/actor";
import { importFiles } from "../../transfer/import-files";
import { chooseExport, writeExport } from "../../transfer/export-file";

export async function exported({ plant }, name, request = {}, actor = consoleActor) {
  const chosen = await chooseExport(name, request);
  return Buffer.concat(await collect(writeExport(plant, actor, chosen, request))).toString();
}

async function collect(pieces) {
  const all = [];
  for await (const piece of pieces) all.push(piece);
  return all;
}

/** Imports one file, and gives the result with its faults and notes as plain sentences. */
export async function imported({ plant }, name, content, job = {}) {
  const source = { name, bytes: Buffer.from(content) };
  const result = await importFiles(
    [source],
    { plant, actor: consoleActor, ...job },
    plant.wording(),
  );
  const counts = result.counts.map(({ records, added, changed, unchanged }) => [
    records,
    [added, changed, unchanged],
  ]);
  return {
    ...result,
    counts: Object.fromEntries(counts),
    faults: result.faults.first.map(({ message }) => message),
    notes: result.notes.map(({ message }) => message),
  };
}

export async function appliedCommands(plant) {
  const [{ count }] = await plant.sql(
    "select count(*)::int from commands where status = 'applied'",
  );
  return count;
}
