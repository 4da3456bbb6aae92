import { randomUUID } from "node:crypto";
import type { Submission } from "@/lib/engine/admit";
import type { Plant } from "@/lib/engine/plant";
import { enrolSamplePerson, loginState } from "@/lib/features/identity/accounts";
import { sampleLogins, sampleMark } from "@/lib/features/identity/sample-logins";
import { consoleActor, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { addSampleConflict } from "./conflict";
import { sampleHistory } from "./history";
import { sampleInstructions } from "./instructions";
import { equipment, gtins, materials, numberingRules, operations } from "./master-data";
import { samplePerson } from "./people";
import { sampleRecalls } from "./recalls";
import { signSampleRuns } from "./sign-offs";
import { sampleSignatures } from "./signatures";
import { sampleStorage } from "./storage";
import { sampleWorkflows } from "./workflows";

/** The newest are left for a visitor to sign. */
const unsignedBatches = 2;

/** Fills an empty plant with the sample, through the same commands as any other plant. */
export async function loadSamplePlant(plant: Plant): Promise<void> {
  const { isSample, needsSetup } = await loginState(plant);
  if (isSample) return;
  const [used] = await plant.database.raw(
    "select from materials union all select from lots limit 1",
  );
  // Its passwords are public, so they must never open a real plant.
  if (!needsSetup || used) throw new Problem("sample.not-empty");

  const now = new Date();
  await applyAll(plant, [
    ...sampleLogins.map((person) => ({
      id: person.login === "admin" ? sampleMark : randomUUID(),
      type: "person.create",
      input: { ...person, roles: [person.login] },
    })),
    ...commandsOf("material.define", materials),
    ...commandsOf("equipment.define", equipment),
    ...commandsOf("barcode.define-gtin", gtins),
    ...commandsOf("numbering.define", numberingRules),
    ...commandsOf("operation.define", operations),
    ...withIds(sampleWorkflows(now)),
  ]);

  const people = new Map<string, Actor>();
  for (const person of sampleLogins) {
    const actor = await samplePerson(plant, person.login);
    await enrolSamplePerson(plant, actor.id);
    people.set(person.login, actor);
  }
  const days = sampleHistory(now);
  for (const [index, day] of days.entries()) {
    await applyAll(
      plant,
      day.map(({ role, ...command }) => ({ ...command, author: people.get(role) })),
    );
    if (index < days.length - unsignedBatches) await signSampleRuns(plant);
  }
  const quality = people.get("quality");
  await applyAll(
    plant,
    withIds(sampleRecalls(now)).map((command) => ({ ...command, author: quality })),
  );
  await addSampleConflict(plant, people.get("operator") ?? consoleActor);
  // These ask more of a run than the history gives, so they count from today.
  await applyAll(plant, withIds([...sampleStorage, ...sampleInstructions, ...sampleSignatures]));
}

function commandsOf(type: string, inputs: readonly unknown[]): Submission[] {
  return withIds(inputs.map((input) => ({ type, input })));
}

function withIds(commands: readonly { type: string; input: unknown }[]): Submission[] {
  return commands.map((command) => ({ id: randomUUID(), ...command }));
}

async function applyAll(plant: Plant, commands: Submission[]): Promise<void> {
  const outcomes = await plant.engine.submit(commands, { actor: consoleActor, internal: true });
  for (const { type, refusal } of outcomes) {
    if (refusal)
      throw new Error(`The sample's ${type}: ${plant.wording().refusal(refusal).message}`);
  }
}
