import { commandKey, type Command } from "@/lib/engine/define";
import type { Plant } from "@/lib/engine/plant";
import { may, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import type { ImportJob } from "../format";
import { differences, withoutNulls } from "./compare";
import type { Place, Plan } from "./plan";
import { keyOf, nameOf, type Fields, type Section } from "./sections";
import type { Definitions, Stored } from "./stored";

export interface Entry {
  record: Fields;
  at: Place;
}

export interface Planning {
  job: ImportJob;
  plan: Plan;
  definitions: Definitions;
}

export function commandOf({ engine }: Plant, section: Section): Command {
  return engine.commands.get(commandKey({ type: section.command, version: 1 })) as Command;
}

export function requireRight(actor: Actor, right: string | null): void {
  if (right !== null && !may(actor, right))
    throw new Problem("forbidden", { right }, { status: 403 });
}

/** Adds to the plan the commands that bring one section's records into the plant. */
export function planRecords(planning: Planning, section: Section, entries: readonly Entry[]): void {
  const planner = new SectionPlanner(planning, section);
  for (const entry of inSavingOrder(section, entries)) {
    planning.plan.attempt(entry.at, () => planner.add(entry));
  }
}

function inSavingOrder(section: Section, entries: readonly Entry[]): readonly Entry[] {
  const { rank } = section;
  if (!rank) return entries;
  const siblings = new Map(entries.map(({ record }) => [keyOf(section, record), record]));
  return entries
    .map((entry) => ({ entry, rank: rank(entry.record, siblings) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ entry }) => entry);
}

class SectionPlanner {
  private readonly command: Command;
  private readonly seen = new Set<string>();
  /** The newest revision of each record that this plan adds to. */
  private readonly newest = new Map<string, Stored>();

  constructor(
    private readonly planning: Planning,
    private readonly section: Section,
  ) {
    this.command = commandOf(planning.job.plant, section);
  }

  add({ record, at }: Entry): void {
    const { section } = this;
    const { version, ...fields } = record;
    const { revision, ...content } = fields;
    const identity = `${keyOf(section, record)}\n${typeof revision === "number" ? revision : ""}`;
    if (this.seen.has(identity)) {
      throw new Problem("definitions.twice", { name: nameOf(section, record) });
    }
    if (version !== undefined) throw new Problem("definitions.version");
    this.seen.add(identity);
    if (section.isRevised) this.addRevision(withoutNulls(section, content), revision, at);
    else this.addRecord(fields, at);
  }

  /** A field that is left out keeps its value. */
  private addRecord(record: Fields, at: Place): void {
    const { section } = this;
    const stored = this.planning.definitions.revisions(section, record).at(-1);
    const local = Object.entries(section.local ?? {}).map(
      ([field, none]) => [field, stored?.record[field] ?? none] as const,
    );
    const merged = { ...stored?.record, ...record, ...Object.fromEntries(local) };
    this.save(withoutNulls(section, merged), stored, at);
  }

  private addRevision(wanted: Fields, revision: unknown, at: Place): void {
    const { section, command } = this;
    const key = keyOf(section, wanted);
    const revisions = this.planning.definitions.revisions(section, wanted);
    const latest = this.newest.get(key) ?? revisions.at(-1);
    const next = (latest?.version ?? 0) + 1;
    const name = nameOf(section, wanted);

    if (revision !== undefined && revision !== next) {
      if (typeof revision !== "number" || !Number.isInteger(revision) || revision < 1) {
        throw new Problem("definitions.bad-revision", { name });
      }
      const locked = revisions[revision - 1];
      if (!locked) throw new Problem("definitions.gap", { name, revision, next });
      const fields = differences(section, command, locked, wanted).map(({ field }) => field);
      if (fields.length === 0) return this.planning.plan.count(section.name);
      throw new Problem("definitions.locked", { name, revision, fields: fields.join(", "), next });
    }
    if (this.save(wanted, latest, at, revision === next)) {
      this.newest.set(key, { record: wanted, version: next, rank: 0 });
    }
  }

  private save(wanted: Fields, stored: Stored | undefined, at: Place, isNeeded = false): boolean {
    const { section, command } = this;
    const { plan, job } = this.planning;
    const fields = stored && differences(section, command, stored, wanted);
    if (fields?.length === 0 && !isNeeded) {
      plan.count(section.name);
      return false;
    }
    // Before the preview, which would show the old values.
    requireRight(job.actor, command.right);
    // With the version that was compared, an edit made meanwhile refuses the import.
    const version = section.isUnversioned ? {} : { version: stored?.version ?? 0 };
    const input = { ...(section.toInput?.(wanted) ?? wanted), ...version };
    const name = nameOf(section, wanted);
    plan.commands.push({ type: command.type, input, at, name });
    const action = stored ? "change" : "add";
    plan.count(section.name, { action, name, file: at.file, row: at.row, fields });
    return true;
  }
}
