import { expect, onTestFinished, test } from "vitest";
import { testPlant } from "@/lib/testing/plant";
import { loadSamplePlant } from "./load";
import { signSampleRuns } from "./sign-offs";

test("the sample's supervisor has signed all but the last two batches", async () => {
  const plant = await testPlant();
  onTestFinished(() => plant.close());
  await loadSamplePlant(plant.plant);
  const mixingStates = async () => {
    const { runs } = await plant.get("/api/runs?limit=1000");
    return runs.filter(({ name }) => name.startsWith("Mix")).map(({ signOff }) => signOff);
  };

  const [newest, second, ...older] = await mixingStates();
  expect([newest, second, ...new Set(older)]).toEqual(["pending", "pending", "approved"]);
  expect(await plant.sql("select distinct signer_login from signatures")).toEqual([
    { signer_login: "supervisor" },
  ]);

  await signSampleRuns(plant.plant);
  expect(new Set(await mixingStates())).toEqual(new Set(["approved"]));
});
