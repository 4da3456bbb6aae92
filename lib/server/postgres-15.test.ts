import { existsSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { connect } from "@/lib/db/database";
import { readCurrent, replicaState } from "@/lib/engine/read-replica";
import { sealEntries } from "@/lib/features/audit/chain/seal";
import { historyOf } from "@/lib/features/audit/history";
import { verify } from "@/lib/features/audit/verify/verify";
import { testPlant } from "@/lib/testing/plant";
import { postgres15 } from "@/scripts/debian.mjs";
import { startPostgres15 } from "@/scripts/postgres-15.mjs";
import { features } from "./features";

const isInstalled = existsSync(`${postgres15}/postgres`);
if (!isInstalled)
  console.warn("Debian's postgresql-15 is not installed, so its tests are skipped.");

describe.skipIf(!isInstalled)("PostgreSQL 15 and a standby, as an owner with no privilege", () => {
  let primary;
  let standby;
  let plant;
  beforeAll(async () => {
    primary = await startPostgres15();
    standby = await primary.startStandby();
    plant = await testPlant({ databaseUrl: primary.url, replicaUrl: standby.url });
  });
  afterAll(async () => {
    await plant?.close();
    standby?.stop();
    primary?.stop();
  });

  const bake = (name) =>
    plant.apply("run.record", {
      inputs: [{ lot: "FLOUR", quantity: "4" }],
      outputs: [{ name, material: "bread", quantity: "4" }],
    });
  async function trace() {
    const { headers, body } = await plant.request("GET", "/api/trace?lot=FLOUR&direction=forward");
    return {
      lots: body.lots.map(({ name }) => name).sort(),
      state: headers.get("lotline-replica"),
    };
  }
  const untilCurrent = () =>
    expect
      .poll(() => replicaState(plant.plant.database), { timeout: 60_000 })
      .toEqual({ state: "current", lagSeconds: 0 });
  const sourceOfRead = async (database) =>
    (await database.raw("select pg_is_in_recovery() as is"))[0].is ? "standby" : "primary";

  test("everything installs, and a lot is received, used, shipped, recalled and verified", async () => {
    expect(
      await plant.sql(`
        select current_setting('server_version_num')::int / 10000 as version,
          rolsuper or rolcreatedb or rolcreaterole or rolreplication as privileged
        from pg_roles where rolname = current_user`),
    ).toEqual([{ version: 15, privileged: false }]);
    for (const code of ["flour", "bread"])
      await plant.apply("material.define", { code, unit: "kg" });
    await plant.apply("lot.receive", { name: "FLOUR", material: "flour", quantity: "100" });
    await bake("B1");
    await plant.apply("lot.ship", { lines: [{ lot: "B1" }], customer: "Corner Shop" });

    expect((await plant.lot("FLOUR")).quantity).toBe("96");
    expect(JSON.stringify(await plant.get("/api/recall?lot=FLOUR"))).toContain("Corner Shop");
    await sealEntries(plant.plant, historyOf(features).sealed);
    expect((await verify(plant.plant, historyOf(features))).faults).toEqual([]);
  });

  test("a current replica answers traces, in every form", async () => {
    await untilCurrent();
    expect(await readCurrent(plant.plant.database, sourceOfRead)).toBe("standby");
    expect(await trace()).toEqual({ lots: ["B1"], state: "current" });
    const asked = "lot=FLOUR&direction=forward";
    expect((await plant.get(`/api/trace/view?${asked}`)).replica.state).toBe("current");
    expect((await plant.get(`/api/trace/rows?${asked}&table=shipments`)).total).toBe(1);
    const file = await fetch(`${plant.url}/api/trace/export?${asked}&format=csv`, {
      headers: plant.credentials,
    });
    expect(await file.text()).toContain("B1");
  });

  test("a replica that is behind cuts no trace short, and its lag is given", async () => {
    standby.asSuperuser("select pg_wal_replay_pause()");
    await expect
      .poll(() => String(standby.asSuperuser("select pg_get_wal_replay_pause_state()")), {
        timeout: 60_000,
      })
      .toContain("paused");
    const startedAt = Date.now();
    await bake("B2");
    expect(await trace()).toEqual({ lots: ["B1", "B2"], state: "behind" });
    const { replica } = await plant.get("/api/trace/view?lot=B2");
    expect(replica.lagSeconds).toBeGreaterThanOrEqual(1);
    expect(replica.lagSeconds).toBeLessThanOrEqual(Math.ceil((Date.now() - startedAt) / 1_000));

    standby.asSuperuser("select pg_wal_replay_resume()");
    await untilCurrent();
  });

  test("a read that the replica breaks off is repeated on the primary", async () => {
    const source = await readCurrent(plant.plant.database, async (database) => {
      await database.raw("select pg_terminate_backend(pg_backend_pid()) where pg_is_in_recovery()");
      return sourceOfRead(database);
    });
    expect(source).toBe("primary");
  });

  test("a standby of another history, a promoted one and a dead one are passed over", async () => {
    const other = await testPlant();
    const replica = connect(standby.url);
    expect((await replicaState({ ...other.plant.database, replica })).state).toBe("unusable");
    await replica.close();
    await other.close();

    standby.asSuperuser("select pg_promote()");
    await bake("B3");
    expect(await trace()).toEqual({ lots: ["B1", "B2", "B3"], state: "unusable" });
    standby.stop();
    expect(await trace()).toEqual({ lots: ["B1", "B2", "B3"], state: "unusable" });
  });
});
