import { createHash, randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import path from "node:path";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { connect } from "@/lib/db/database";
import { archivedNames, archiveNow } from "@/lib/features/archive/testing/archiving";
import { takeBackup } from "@/lib/features/backups/copy/take";
import { openBackup } from "@/lib/features/backups/file/read";
import { writeParts } from "@/lib/features/backups/file/write";
import { noteNumbers } from "@/lib/features/backups/numbers/numbers";
import { heal } from "@/lib/features/restore/heal";
import { watchForRestore } from "@/lib/features/restore/notice";
import { testTablet } from "@/lib/testing/tablet";
import { openPlant } from "../open-plant";
import { restorePlant } from "./restore-plant";
import {
  awkwardText,
  expectIntact,
  historyWith,
  interrupted,
  logIn,
  makeHistory,
  networkTo,
  readHistory,
  receiveOn,
  scratch,
  seal,
} from "./testing/plants";

const made = scratch();
const attachment = randomBytes(300_000);
const ownFiles = {
  "tls/authority.pem": "secret",
  "commands/_parts/empty.sql": "",
  "translations/fr.json": "{}",
};
let site, olga, tablet, file, shelf, ackedBefore, copy, restored;

const ssccOn = async (plant, name) => {
  await plant.apply("lot.start", { name });
  await plant.apply("label.print", { output: "pdf", type: "pallet", lots: [name] });
  return (await plant.lot(name)).number;
};
const counter = (code) => ({ code, parts: [{ kind: "counter", digits: 1 }] });

beforeAll(async () => {
  site = await made.open();
  shelf = path.join(site.plant.folder, "backups");
  file = path.join(shelf, "plant.backup");
  await mkdir(shelf);
  await makeHistory(site, attachment);
  await site.apply("numbering.define", counter("serials"));
  await site.apply("label.set-prefix", { prefix: "9521234" });
  await site.apply("lot.receive", { name: "SILO", material: "flour", quantity: "100000" });
  await site.apply("archive.define-rule", { name: "Old", kind: "lots", days: 0 });
  await seal(site);
  await archiveNow(site);
  await site.sql(`
    create table "Lab results" (id serial primary key, note text);
    insert into "Lab results" (note) values ($$${awkwardText}$$), (null)`);
  for (const [name, text] of Object.entries(ownFiles)) {
    await mkdir(path.dirname(path.join(site.plant.folder, name)), { recursive: true });
    await writeFile(path.join(site.plant.folder, name), text);
  }
  olga = await site.person("olga", "operator");
  tablet = await testTablet(site, olga);
  await seal(site);

  let [sent, acked, isBusy] = [0, 0, true];
  const draw = async () => {
    await site.apply("lot.split", {
      lot: "SILO",
      into: [{ name: `BAG-${++sent}`, quantity: "1" }],
    });
    acked++;
    await seal(site);
  };
  await draw();
  const load = [1, 2].map(async () => {
    while (isBusy) await draw();
  });
  ackedBefore = acked;
  const late = () => site.apply("lot.receive", { name: "LATE", material: "flour", quantity: "1" });
  await takeBackup(interrupted(site.plant, late), file);
  isBusy = false;
  await Promise.all(load);

  await receiveOn(tablet, "AFTER");
  await tablet.sync();
  // Each goes further than a restore skips by itself.
  await site.sql("select fn.draw_ticks(1, 50000, 0)");
  await site.apply("label.set-prefix", { prefix: "9521234", firstSerial: 70_000 });
  await ssccOn(site, "PALLET");
  await site.apply("numbering.define", counter("newer"));
  await site.apply("numbering.issue", { rule: "newer", count: 3 });
  await noteNumbers(site.plant);

  const location = await made.location();
  restored = await restorePlant(file, location);
  copy = await made.open(location);
});
afterAll(made.clear);

describe("a backup taken under load", () => {
  test("gives the same traces, stock, signatures and attachments, and passes the check", async () => {
    expect(await readHistory(copy)).toEqual(historyWith(attachment));
    const signatures = "/api/signatures?lot=DOUGH";
    expect(await copy.get(signatures)).toEqual(await site.get(signatures));
    await expectIntact(copy);
  });

  test("keeps archived rows in the archive, once", async () => {
    expect(await archivedNames(copy)).toEqual(["ROLLS"]);
    const rows = "select * from archived_movements order by command_seq";
    expect(await copy.sql(rows)).toHaveLength(2);
    expect(await copy.sql(rows)).toEqual(await site.sql(rows));
  });

  test("holds one moment: all that was acknowledged before it, and no half of anything", async () => {
    const { lots } = await copy.get("/api/trace?lot=SILO&direction=forward");
    expect(lots.length).toBeGreaterThanOrEqual(ackedBefore);
    expect((await copy.lot("SILO")).quantity).toBe(String(100_000 - lots.length));
    expect(await copy.lot("LATE")).toBeUndefined();
  });

  test("gives the same tables, indexes, constraints and guards", async () => {
    const structure = `
      select indexdef as part from pg_indexes where schemaname = 'public'
      union all select conrelid::regclass || ' ' || pg_get_constraintdef(oid) from pg_constraint
        where connamespace = 'public'::regnamespace and contype <> 'n'
      union all select pg_get_triggerdef(oid) || tgenabled::text from pg_trigger where not tgisinternal
      union all select inhrelid::regclass || ' < ' || inhparent::regclass from pg_inherits
      order by 1`;
    expect(await copy.sql(structure)).toEqual(await site.sql(structure));
  });

  test("brings the data folder's files, for their owner alone, and the plant's own tables", async () => {
    for (const [name, text] of Object.entries(ownFiles)) {
      expect(await readFile(path.join(copy.plant.folder, name), "utf8")).toBe(text);
    }
    expect((await stat(file)).mode & 0o077).toBe(0);
    expect((await stat(path.join(copy.plant.folder, "audit/chain.key"))).mode & 0o077).toBe(0);
    expect(restored.ownTables).toEqual(["Lab results"]);
    expect(await copy.sql('select * from "Lab results" order by id')).toEqual([
      { id: 1, note: awkwardText },
      { id: 2, note: null },
    ]);
  });

  test("is on record as one restore, which ends every login", async () => {
    await watchForRestore(copy.plant);
    expect((await copy.get("/api/restores")).restores).toMatchObject([{ cause: "declared" }]);
    const session = await copy.anonymous.request(
      "GET",
      "/api/session",
      undefined,
      olga.credentials,
    );
    expect(session.status).toBe(401);
  });

  test("is healed by a tablet, which then pulls every lot", async () => {
    expect(await copy.lot("AFTER")).toBeUndefined();
    await tablet.sync(networkTo(copy)).catch(() => {});
    await heal(copy.plant);
    expect((await copy.lot("AFTER")).quantity).toBe("5");
    await tablet.sync(networkTo(copy, await logIn(copy, "olga")));
    const names = (await tablet.storage.records.toArray()).map(({ value }) => value.name);
    expect(names).toEqual(expect.arrayContaining(["FLOUR", "DOUGH", "AFTER"]));
    expect(names).not.toContain("LATE");
    await expectIntact(copy);
  });

  test("issues no number or SSCC that was used after it", async () => {
    const { names } = await copy.apply("numbering.issue", { rule: "serials", count: 1 });
    expect(Number(names[0])).toBeGreaterThan(50_000);
    expect(Number((await ssccOn(copy, "PALLET")).slice(8, 17))).toBeGreaterThan(70_000);
    expect(restored.lostNumbering).toEqual([{ kind: "counter", name: "newer", next: 4 }]);
  });
});

describe("a restore refuses", () => {
  let empty, other;
  beforeAll(async () => {
    empty = await made.location();
    other = path.join(await made.folder(), "other.backup");
  });

  async function refusalOf(source, location = empty) {
    const before = await readdir(location.folder);
    const error = await restorePlant(source, location).catch((thrown) => thrown);
    expect(await readdir(location.folder)).toEqual(before);
    return error.code;
  }
  const refusalOfBytes = (bytes) => writeFile(other, bytes).then(() => refusalOf(other));

  /** A file with a true checksum, whose contents and parts are changed. */
  async function rewritten(change) {
    const backup = await openBackup(file);
    const { contents } = backup;
    const parts = new Map();
    for (const name of [...contents.files, ...contents.tables.map(({ name }) => name)]) {
      parts.set(name, await buffer(backup.nextPart()));
    }
    change(contents, parts);
    const all = [Buffer.from(JSON.stringify(contents)), ...parts.values()];
    await writeParts(
      other,
      all.map((part) => [part]),
    );
    return other;
  }

  test("a file with any byte changed, or cut anywhere", async () => {
    const bytes = await readFile(file);
    const place = fc.integer({ min: "lotline-backup 1\n".length, max: bytes.length - 1 });
    const property = fc.asyncProperty(place, async (at) => {
      const flipped = Buffer.from(bytes);
      flipped[at] ^= 1;
      expect(await refusalOfBytes(flipped)).toBe("backup.damaged");
      expect(await refusalOfBytes(bytes.subarray(0, at))).toBe("backup.damaged");
    });
    await fc.assert(property, { seed: 9, numRuns: 20 });
  });

  test("what is no backup, a newer format, and a newer Lotline's", async () => {
    expect(await refusalOf(`${other}.missing`)).toBe("file.unreadable");
    expect(await refusalOf(shelf)).toBe("file.unreadable");
    expect(await refusalOfBytes("")).toBe("backup.not-a-backup");
    expect(await refusalOfBytes("lot,quantity\n")).toBe("backup.not-a-backup");
    expect(await refusalOfBytes("lotline-backup 2\nwho knows")).toBe("backup.newer-format");
    const text = Buffer.from("lotline-backup 1\nnot gzip");
    const summed = Buffer.concat([text, createHash("sha256").update(text).digest()]);
    expect(await refusalOfBytes(summed)).toBe("backup.damaged");
    const newer = await rewritten(({ migrations }) => migrations.push("lots-99"));
    expect(await refusalOf(newer)).toBe("backup.newer");
  });

  test("a file that would be written outside the data folder", async () => {
    const stray = await rewritten(({ files }) => (files[0] = "tls/../../stray"));
    expect(await refusalOf(stray)).toBe("backup.damaged");
  });

  test("a folder or a database that holds data, and leaves both as they are", async () => {
    const { folder } = site.plant;
    expect(await refusalOf(file, { ...empty, folder })).toBe("backup.folder-in-use");
    const used = { ...empty, databaseUrl: site.databaseUrl };
    expect(await refusalOf(file, used)).toBe("backup.database-in-use");
    const fresh = path.join(empty.folder, "new");
    await expect(restorePlant(file, { ...used, folder: fresh })).rejects.toThrow("in-use");
    expect(existsSync(fresh)).toBe(false);
    expect(await site.lot("LATE")).toBeDefined();
  });

  test("rows that do not load, and leaves nothing of those before them", async () => {
    const broken = await rewritten((_, parts) => parts.set("units", Buffer.from("one cell\n")));
    expect(await refusalOf(broken)).toBe("22P04");
    const database = connect(empty.databaseUrl);
    expect(await database.raw("select from pg_tables where schemaname = 'public'")).toEqual([]);
    await database.close();
  });

  test("nothing after a crash, though the half-filled folder does not open", async () => {
    await mkdir(path.join(empty.folder, "translations"));
    await writeFile(path.join(empty.folder, "translations/de.json"), "{");
    await writeFile(path.join(empty.folder, "restoring"), "");
    await expect(openPlant(empty)).rejects.toMatchObject({ code: "backup.unfinished" });
    const again = await restorePlant(await rewritten(() => {}), empty);
    expect(again).toMatchObject({ usesNumbers: true, numbersNotedAt: undefined });
    expect(await readdir(empty.folder)).toEqual(["audit", "commands", "tls", "translations"]);
    expect(await readdir(path.join(empty.folder, "translations"))).toEqual(["fr.json"]);
  });
});

test("a backup that loses its connection leaves the earlier file as it was", async () => {
  const [before, names] = [await readFile(file), await readdir(shelf)];
  const cutOff = interrupted(site.plant, ({ processID }) =>
    site.sql("select pg_terminate_backend($1, 5000)", [processID]),
  );
  await expect(takeBackup(cutOff, file)).rejects.toThrow();
  expect((await readFile(file)).equals(before)).toBe(true);
  expect(await readdir(shelf)).toEqual(names);
});
