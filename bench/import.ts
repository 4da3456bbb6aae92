import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { from as copyFrom, to as copyTo } from "pg-copy-streams";
import type { ImportResult } from "@/lib/exchange/transfer/schemas";
import { benchScale } from "./support/bakery";
import { rate, type BenchCase } from "./support/case";
import { digestRows, requireSameRows, type RowDigests } from "./support/same-rows";
import { withServer, type Server } from "./support/server";
import { elapsedMs } from "./support/timing";

const links = Math.round(500_000 * benchScale);
const inputsPerBatch = 5;
const batchesPerInputLot = 10;
const tables = ["materials", "lots", "activities", "links", "imported_pairs"];

export const importLinks: BenchCase = {
  name: "import",
  async run() {
    const tenth = await withServer((server) => importFile(server, links / 10));
    const whole = await withServer(async (server) => ({
      ms: await importFile(server, links),
      memoryMb: await server.peakMemoryMb(),
      copies: await copyOut(server),
      rows: await digestRows(server.database, tables),
    }));
    const bare = await withServer((server) => copyIn(server, whole.copies));
    requireSameRows(whole.rows, bare.rows);
    return [
      {
        work: `Import ${links.toLocaleString("en")} links from CSV, over HTTP`,
        value: whole.ms,
        unit: "ms",
        baseline: { name: "bare COPY", value: bare.ms },
        target: { atMostTimes: 5 },
      },
      rate("… as a rate", links, "links", whole.ms),
      {
        work: "… peak memory of Node.js",
        value: whole.memoryMb,
        unit: "MB",
        target: { under: 500 },
      },
      {
        work: "… ten times the rows",
        value: whole.ms,
        unit: "ms",
        baseline: { name: "a tenth of them", value: tenth },
        target: { atMostTimes: 12 },
      },
    ];
  },
};

/** All ten fields. Each batch takes five ingredients, and each of their lots lasts ten batches. */
function linksFile(count: number): Buffer {
  const lines = [
    "input_material,input_lot,input_quantity,input_unit," +
      "output_material,output_lot,output_quantity,output_unit,run,time",
  ];
  for (let row = 0; row < count; row++) {
    const [batch, slot] = [Math.floor(row / inputsPerBatch), row % inputsPerBatch];
    const lot = Math.floor(batch / batchesPerInputLot) * inputsPerBatch + slot;
    const time = new Date(Date.UTC(2020, 0, 1, 0, 20 * batch)).toISOString().replace(".000", "");
    const used = `raw-${slot},R${100_000 + lot},${(1 + ((row * 7_919) % 9_000) / 100).toFixed(2)},kg`;
    const made = `product-${batch % 40},B${1_000_000 + batch},${200 + (batch % 50)},kg`;
    lines.push(`${used},${made},Mix ${batch % 8},${time}`);
  }
  return Buffer.from(lines.join("\r\n"));
}

async function importFile(server: Server, count: number): Promise<number> {
  const file = linksFile(count);
  return elapsedMs(async () => {
    const { counts } = await server.upload<ImportResult>("/api/import", file);
    const added = counts.find(({ records }) => records === "links")?.added;
    if (added !== count) throw new Error(`${added} of ${count} links were added`);
  });
}

async function copyOut({ database }: Server): Promise<Map<string, Buffer>> {
  const client = await database.pool.connect();
  try {
    const copies = new Map<string, Buffer>();
    for (const table of tables) {
      copies.set(table, await buffer(client.query(copyTo(`copy ${table} to stdout`))));
    }
    return copies;
  } finally {
    client.release();
  }
}

/** The finished rows, with every id and name worked out already, in one transaction. */
async function copyIn(
  { database }: Server,
  copies: ReadonlyMap<string, Buffer>,
): Promise<{ ms: number; rows: RowDigests }> {
  const client = await database.pool.connect();
  try {
    const ms = await elapsedMs(async () => {
      await client.query("begin");
      for (const [table, rows] of copies) {
        const copy = client.query(copyFrom(`copy ${table} from stdin`));
        await pipeline(Readable.from([rows]), copy);
      }
      await client.query("commit");
    });
    return { ms, rows: await digestRows(database, tables) };
  } finally {
    client.release();
  }
}
