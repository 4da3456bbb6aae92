import { randomUUID } from "node:crypto";
import { putBack, takeCopy } from "@/lib/simulator/copy";
import { testPlant } from "@/lib/testing/plant";
import { testTablet } from "@/lib/testing/tablet";
import { predictSplit } from "../../handling/predict";
import { predictReceive } from "../../lots/predict";
import { settleReview } from "../../review/settle";
import { heal } from "../heal";

/** A plant that `begin` takes back to its first day, with two new tablets and a fresh backup. */
export async function restorableSite() {
  const site = await testPlant();
  const { database } = site.plant;
  await site.apply("material.define", { code: "flour", unit: "kg" });
  const sam = await site.person("sam", "supervisor");
  const ada = await site.person("ada", "admin");
  const firstDay = await takeCopy(database);
  let backup;

  const backUp = async () => (backup = await takeCopy(database));
  const runJobs = async () => {
    await heal(site.plant);
    await settleReview(site.plant);
  };
  return {
    ...site,
    sam,
    ada,
    backUp,
    runJobs,
    restore: (copy = backup) => putBack(database, copy),
    async begin() {
      await putBack(database, firstDay);
      await site.apply("lot.receive", { name: "A", material: "flour", quantity: "10" });
      const one = await testTablet(site, sam, { name: "One" });
      const two = await testTablet(site, sam, { name: "Two" });
      await backUp();
      return [one, two];
    },
    /** Each tablet tries in turn, the server heals, and each syncs. */
    async reconnect(...tablets) {
      for (const tablet of tablets) await tablet.sync().catch(() => {});
      await runJobs();
      for (const tablet of tablets) await tablet.sync();
    },
    timePasses: () => site.sql("update restores set gather_until = now()"),
    async stock(...names) {
      const lots = await Promise.all(names.map(site.lot));
      return lots.map((lot) => lot && `${lot.quantity}${lot.status === "hold" ? " held" : ""}`);
    },
    reasons: async () => (await site.get("/api/review-items")).items.map(({ code }) => code),
  };
}

export const receive = (tablet, name) =>
  tablet.record(predictReceive, { id: randomUUID(), name, material: "flour", quantity: "5" });

export const split = (tablet, lot, name, quantity) =>
  tablet.record(predictSplit, { lot, into: [{ id: randomUUID(), name, quantity }] });
