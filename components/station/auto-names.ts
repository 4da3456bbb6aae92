import { lotNamed } from "@/lib/features/lots/predict";
import { formatMoment } from "@/lib/features/numbering/name-frame";
import { numberingRuleTable } from "@/lib/features/numbering/replica";
import {
  ownNames,
  reserveNames,
  takeNames,
  type IssueNames,
  type NameRequest,
} from "@/lib/features/numbering/reserved-names";
import type { Operation } from "@/lib/features/operations/replica";
import { runTable } from "@/lib/features/runs/replica";
import { fold } from "@/lib/kernel/names";
import { api } from "../data/api";
import { tablet, view } from "../data/tablet";

const blockSizes = { rule: 20, serialRule: 200 };
/** An operator is waiting, and the tablet's own code will do. */
const patienceMs = 2_000;

const issue: IssueNames = async (input) => {
  const commands = [{ id: crypto.randomUUID(), type: "numbering.issue", input }];
  const reply = await api<{ results: { output?: { names: string[] } | null }[] }>("/api/commands", {
    body: { commands },
    signal: AbortSignal.timeout(patienceMs),
  }).catch(() => undefined);
  return reply?.results[0]?.output?.names ?? [];
};

/** Tops up the blocks that these operations draw on, while there is a network. */
export async function reserveFor(operations: readonly Operation[]): Promise<void> {
  for (const slot of operations.flatMap(({ slots }) => slots)) {
    for (const field of ["rule", "serialRule"] as const) {
      const rule = await view.get(numberingRuleTable, slot[field] ?? "");
      const fields = { material: slot.material ?? undefined };
      // Names that spell out something not yet known cannot be made ahead.
      const isKnown = rule?.parts.every(
        (part) => part.kind !== "field" || (part.field === "material" && fields.material),
      );
      if (rule && isKnown)
        await reserveNames(tablet.storage, issue, { rule, fields }, blockSizes[field]);
    }
  }
}

/** By the numbering rule or, without one, `prefix-261231-` and the tablet's code. */
export async function autoNames(
  from: { rule: string | null; prefix: string | null; fields: NameRequest["fields"] },
  count: number,
): Promise<string[]> {
  const rule = await view.get(numberingRuleTable, from.rule ?? "");
  if (rule) return takeNames(tablet.storage, issue, { rule, fields: from.fields }, count);
  const day = formatMoment("YYMMDD", new Date(), Intl.DateTimeFormat().resolvedOptions().timeZone);
  return ownNames(
    tablet.storage,
    { prefix: `${from.prefix ?? from.rule}-${day}-`, suffix: "" },
    count,
  );
}

/** `base-1`, `base-2` and so on, without those in `taken`, in stock or in a recent run. */
export async function suffixedNames(
  base: string,
  taken: readonly string[],
  count: number,
): Promise<string[]> {
  const recent = (await view.all(runTable)).flatMap(({ lots }) => lots.map(({ name }) => name));
  const known = new Set([...taken, ...recent].map(fold));
  const names: string[] = [];
  for (let suffix = 1; names.length < count; suffix++) {
    const name = `${base}-${suffix}`;
    if (!known.has(fold(name)) && !(await lotNamed(view, name))) names.push(name);
  }
  return names;
}
