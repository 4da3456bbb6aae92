import { useState } from "react";
import { useTranslations } from "use-intl";
import { equipmentNamed } from "@/lib/features/equipment/replica";
import { limits } from "@/lib/kernel/limits";
import { useIsOnline, view } from "../data/tablet";
import type { Feedback } from "../scanning/scan-bar";
import { entriesForCode, entriesForNames } from "./find-lots";
import { blankDraft, newTo, type Entry, type JobDraft } from "./job-draft";

/** What a job takes, which decides where a scan goes. */
export interface JobShape {
  /** One lot first. With "any", it may be one that cannot be looked up offline. */
  subject?: "known" | "any";
  /** Then existing lots, or the names of new ones. */
  list?: "lots" | "names";
  /** A scan that is no location fills the field that this gives, if any. */
  scanField?(draft: JobDraft): string | undefined;
  takesLocation?: boolean;
}

export interface Entries {
  takeCode(code: string): Promise<void>;
  takeNames(names: string[]): Promise<void>;
  take(entry: Entry): void;
  /** Takes the lot that the job was opened from. */
  takeGiven(name: string): Promise<void>;
  /** Lots that share the supplier number just scanned. */
  choice: Entry[] | undefined;
  closeChoice(): void;
  /** The last code that named no lot. */
  unknownCode: string | undefined;
}

/** Puts scans, picks and pastes into a job's draft, and tells how each went. */
export function useEntries(
  shape: JobShape,
  draft: JobDraft,
  update: (change: (draft: JobDraft) => JobDraft) => void,
  tell: (feedback: Feedback) => void,
): Entries {
  const t = useTranslations("handling.scan");
  const isOnline = useIsOnline();
  const [choice, setChoice] = useState<Entry[]>();
  const [unknownCode, setUnknownCode] = useState<string>();
  const good = (text: string): void => tell({ tone: "good", text });
  const bad = (text: string): void => tell({ tone: "bad", text });
  const wantsSubject = ({ subject }: JobDraft): boolean =>
    Boolean(shape.subject) && (!subject || !shape.list);
  const withEntries = (current: JobDraft, entries: Entry[]): JobDraft => ({
    ...current,
    list: [...current.list, ...newTo(current.list, entries)],
  });

  function take(entry: Entry): void {
    const { name } = entry;
    setChoice(undefined);
    setUnknownCode(undefined);
    const present = draft.subject ? [draft.subject, ...draft.list] : draft.list;
    if (newTo(present, [entry]).length === 0) return bad(t("already", { name }));
    update((current) => {
      if (!wantsSubject(current)) return withEntries(current, [entry]);
      // An amount entered for one lot must not pass to the next.
      return { ...current, subject: entry, fields: { ...current.fields, quantity: undefined } };
    });
    good(t("added", { name }));
  }

  function fill(field: string, value: string, text: string): void {
    update((current) => ({ ...current, fields: { ...current.fields, [field]: value } }));
    good(text);
  }

  async function takeCode(scanned: string): Promise<void> {
    const name = scanned.trim();
    const place = shape.takesLocation ? await equipmentNamed(view, name) : undefined;
    const needsLot = wantsSubject(draft) || shape.list === "lots";
    // A lot wins over a location of the same name.
    const found = needsLot ? await entriesForCode(name, isOnline && !place) : undefined;
    if (found?.[0]) return found.length > 1 ? setChoice(found) : take(found[0]);
    if (place) return fill("location", place.path, t("location", { name: place.name }));
    if (name.length > limits.nameLength)
      return bad(t("tooLong", { limit: limits.nameLength, start: name.slice(0, 20) }));
    const scanField = shape.scanField?.(draft);
    if (scanField) return fill(scanField, name, t("added", { name }));
    if (!needsLot || (!found && shape.subject === "any")) return take({ name });
    setUnknownCode(name);
    bad(t(found ? "unknown" : "notHere", { name }));
  }

  async function takeGiven(name: string): Promise<void> {
    const [entry] = (await entriesForCode(name, isOnline)) ?? [];
    if (!entry) return bad(t("notHere", { name }));
    update((current) => {
      if (!shape.subject) return withEntries(current, [entry]);
      return current.subject?.name === entry.name ? current : { ...blankDraft, subject: entry };
    });
  }

  async function takeNames(names: string[]): Promise<void> {
    const long = names.find(({ length }) => length > limits.nameLength);
    if (long) return bad(t("tooLong", { limit: limits.nameLength, start: long.slice(0, 20) }));
    const entries =
      shape.list === "lots" ? await entriesForNames(names) : names.map((name) => ({ name }));
    const count = newTo(draft.list, entries).length;
    if (draft.list.length + count > limits.lotsPerList)
      return bad(t("tooMany", { limit: limits.lotsPerList }));
    update((current) => withEntries(current, entries));
    good(t("pasted", { count, repeated: names.length - count }));
  }

  return {
    takeGiven,
    takeCode,
    takeNames,
    take,
    choice,
    closeChoice: () => setChoice(undefined),
    unknownCode,
  };
}
