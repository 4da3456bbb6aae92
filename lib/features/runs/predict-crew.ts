import { fold } from "@/lib/kernel/names";
import { Refused, type View } from "@/lib/sync/replica";
import { isInClass } from "../classes/replica";
import { equipmentNamed } from "../equipment/replica";
import type { Operation } from "../operations/replica";
import type { Save } from "./predict-uses";
import { personTable, type CrewMember, type RunStep } from "./replica";

export interface CrewSlot {
  name: string;
  kind: CrewMember["kind"];
  member: string | null;
  class: string | null;
  optional: boolean;
  step: string | null;
}

export function crewSlots({ people, resources }: Operation): CrewSlot[] {
  return [
    ...people.map((slot): CrewSlot => ({
      ...slot,
      kind: "person",
      member: slot.person,
      class: slot.personClass,
    })),
    ...resources.map((slot): CrewSlot => ({
      ...slot,
      kind: "equipment",
      member: slot.equipment,
      class: slot.equipmentClass,
    })),
  ];
}

async function findMember(view: View, { kind }: CrewSlot, given: string) {
  if (kind === "person") {
    const [person] = await view.find(personTable, "login", fold(given));
    return person && { ...person, member: person.login };
  }
  const equipment = await equipmentNamed(view, given);
  return equipment && { ...equipment, member: equipment.id };
}

export async function planCrew(
  { view, run, input, isEnd }: Save,
  operation: Operation,
): Promise<CrewMember[]> {
  const sent = new Map([
    ...input.people.map(({ slot, person }) => [slot, person] as const),
    ...input.resources.map(({ slot, equipment }) => [slot, equipment] as const),
  ]);
  const crew: CrewMember[] = [];
  for (const each of crewSlots(operation)) {
    const { name: slot, kind } = each;
    const saved = run.crew.find((member) => member.slot === slot);
    const given = sent.has(slot) ? sent.get(slot) : (saved?.member ?? each.member);
    if (!given) {
      if (isEnd && !each.optional) throw new Refused("slot.nobody", { slot, kind });
      continue;
    }
    const found = await findMember(view, each, given);
    if (sent.has(slot)) {
      if (!found && kind === "person") throw new Refused("class.unknown-person", { name: given });
      if (!found) throw new Refused("equipment.unknown", { path: given });
      const fits = each.class
        ? await isInClass(view, kind, found.id, each.class)
        : (each.member ?? found.member) === found.member;
      const expected = each.class ?? each.member;
      if (!fits) throw new Refused("slot.not-allowed", { slot, name: found.name, expected });
    }
    crew.push({
      slot,
      kind,
      member: found?.member ?? given,
      name: found?.name ?? saved?.name ?? given,
    });
  }
  return crew;
}

/** A sole step runs as long as the run. Ending the run ends the steps that are open. */
export function planSteps(
  { run, input, isEnd, time }: Pick<Save, "run" | "input" | "isEnd" | "time">,
  { steps }: Operation,
): RunStep[] {
  return steps.flatMap(({ name }) => {
    const saved = run.steps.find((step) => step.name === name);
    const states = input.steps.filter((step) => step.name === name).map(({ state }) => state);
    const beganAt = saved?.beganAt ?? (steps.length === 1 ? run.beganAt : states[0] && time);
    const endedAt = saved?.endedAt ?? (isEnd || states.includes("ended") ? time : null);
    return beganAt ? { name, beganAt, endedAt } : [];
  });
}
