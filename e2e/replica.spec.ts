import { existsSync } from "node:fs";
import { postgres15 } from "../scripts/debian.mjs";
import { startPostgres15 } from "../scripts/postgres-15.mjs";
import { checkScreen, expect, logIn, test } from "./support/fixtures";
import { Server } from "./support/server";

const reader = { login: "reader", password: "a long enough password" };

test("the trace screen shows a replica's lag, and misses nothing", async ({ page }) => {
  test.skip(!existsSync(`${postgres15}/postgres`), "It needs Debian's postgresql-15");
  const primary = await startPostgres15();
  const standby = await primary.startStandby();
  const env = { DATABASE_URL: primary.url, LOTLINE_REPLICA_URL: standby.url };
  const server = await Server.create([], { env });
  try {
    await server.start();
    await server.apply("person.create", { ...reader, name: "Reader", roles: ["quality"] });
    await server.apply("material.define", { code: "flour", unit: "kg" });
    await server.apply("lot.receive", { name: "SILO", material: "flour", quantity: "100" });
    await logIn(page, server, reader.login, reader.password);

    standby.asSuperuser("select pg_wal_replay_pause()");
    await expect
      .poll(() => String(standby.asSuperuser("select pg_get_wal_replay_pause_state()")))
      .toContain("paused");
    await server.apply("lot.split", { lot: "SILO", into: [{ name: "LATEST", quantity: "1" }] });
    await page.goto(`${server.url}/trace?lot=SILO&direction=forward`);
    await expect(page.getByText(/The replica is \d+ s behind/)).toBeVisible();
    await expect(page.getByText("LATEST").first()).toBeVisible();
    await checkScreen(page, "trace-replica-behind");
  } finally {
    await server.remove();
    standby.stop();
    primary.stop();
  }
});
