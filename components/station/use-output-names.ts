import { useEffect, useEffectEvent, useRef } from "react";
import { lotTable } from "@/lib/features/lots/replica";
import { compare, sum } from "@/lib/kernel/quantity";
import { useView } from "../data/tablet";
import { autoNames, suffixedNames } from "./auto-names";
import { availableIn, type RunContext, type StationSlot } from "./run-context";
import type { EditDraft } from "./run-draft";
import { continuing, type OutputEntry, type RunSheet } from "./run-sheet";

interface Naming {
  lineId: string;
  /** What the name depends on. */
  basis: string;
  make(taken: string[]): Promise<string | undefined>;
}

/** Gives Auto and From input outputs their names, unless the operator has typed one. */
export function useOutputNames(
  { slots, units }: RunContext,
  sheet: RunSheet,
  update: EditDraft,
): void {
  const sourcesOf = ({ nameFrom }: StationSlot) =>
    sheet.inputs.filter(({ slot, removed }) => slot === nameFrom && !removed);
  const sourceIds = slots.flatMap((slot) => sourcesOf(slot)[0]?.lot.id ?? []);
  const sourceLots = useView(
    async (view) => {
      const lots = [];
      for (const id of sourceIds) lots.push(await view.get(lotTable, id));
      return lots;
    },
    [sourceIds.join()],
  );

  function namingOf(line: OutputEntry, slot: StationSlot): Naming | undefined {
    const material = line.material ?? slot.material;
    if (slot.naming === "auto" && material) {
      const make = async () => (await autoNames({ ...slot, fields: { material } }, 1))[0];
      return { lineId: line.id, basis: material, make };
    }
    const [source, second] = sourcesOf(slot);
    if (!source) return undefined;
    const { id, name } = source.lot;
    const lot = sourceLots?.find((each) => each?.id === id);
    const from = slots.find((each) => each.name === source.slot);
    const isAlone = sheet.outputs.every((other) => other === line || other.quantity === null);
    const all = lot && from && sum([availableIn(lot, from, units), source.saved?.quantity ?? "0"]);
    const isWhole =
      all && source.quantity && compare(source.quantity, all) === 0 && !lot.isContainer;
    if (isWhole && !second && isAlone && lot.material === material && !line.serials) {
      return { lineId: line.id, basis: continuing(name), make: async () => name };
    }
    return {
      lineId: line.id,
      basis: `part ${name}`,
      make: async (taken) => (await suffixedNames(name, taken, 1))[0],
    };
  }

  const due = sheet.outputs.flatMap((line) => {
    const slot = slots.find(({ name }) => name === line.slot);
    const naming = slot && !line.saved && !line.isTyped && !line.closed && namingOf(line, slot);
    return naming && naming.basis !== line.namedFor ? naming : [];
  });

  // One after another, so that a slow answer never overwrites a newer one.
  const queue = useRef(Promise.resolve());
  const asked = useRef(new Map<string, string>());
  const given = useRef(new Map<string, string>());
  const nameAll = useEffectEvent(() => {
    for (const { lineId, basis, make } of due) {
      if (asked.current.get(lineId) === basis) continue;
      asked.current.set(lineId, basis);
      queue.current = queue.current.then(async () => {
        const others = sheet.outputs.filter(({ id }) => id !== lineId);
        const name = await make(others.map(({ id, name }) => given.current.get(id) ?? name)).catch(
          () => undefined,
        );
        if (!name) return;
        given.current.set(lineId, name);
        update((draft) => ({
          ...draft,
          outputs: draft.outputs.map((line) =>
            line.id === lineId && !line.isTyped ? { ...line, name, namedFor: basis } : line,
          ),
        }));
      });
    }
  });
  const dueKey = due.map(({ lineId, basis }) => `${lineId} ${basis}`).join("\n");
  useEffect(() => nameAll(), [dueKey]);
}
