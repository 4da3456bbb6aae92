import type { Queries } from "@/lib/db/database";
import type { SealedTable } from "../../history";
import { digestReader, liftedParts } from "../chain/digests";
import { macOf, type Gap, type Link } from "../chain/links";
import type { Findings } from "./findings";
import pageOfEntries from "./sql/page-of-entries.sql";
import pageOfLinks from "./sql/page-of-links.sql";

const limit = 2_000;
const [lowest, highest] = [-(2n ** 63n), 2n ** 63n - 1n];

/** Every link must follow the one before it, and carry the mark of the key. */
export async function checkLinks(queries: Queries, key: Buffer, findings: Findings): Promise<void> {
  let reached = 0;
  for (let after = String(lowest); ;) {
    const links = await queries.rows<Link>(pageOfLinks, { after, limit });
    for (const link of links) {
      const { seq, position } = link;
      const missing = Number(position) - reached - 1;
      if (missing > 0) findings.fault("links-removed", { seq, count: missing });
      else if (macOf(key, link) !== link.mac) findings.fault("link-forged", { seq, position });
      else if (seq === null) {
        const gap = JSON.parse(link.content) as Gap;
        findings.remark("gap", { ...gap, kept: reached, time: link.sealed_at });
      }
      reached = Number(position);
      after = position;
    }
    if (links.length < limit) return;
  }
}

interface Entry {
  seq: string;
  /** Null if it is not sealed yet. */
  content: string | null;
  /** Null if only its seal is left. */
  type: string | null;
  who: string | null;
  is_reversed: boolean;
}

/** Every entry and its rows must still give the digests that were sealed. */
export async function checkRows(
  queries: Queries,
  tables: readonly SealedTable[],
  findings: Findings,
): Promise<void> {
  const readDigests = await digestReader(queries, tables);
  const lifted = liftedParts(tables);
  for (let after = lowest, isLast = false; !isLast;) {
    const entries = await queries.rows<Entry>(pageOfEntries, { after: String(after), limit });
    isLast = entries.length < limit;
    // The ranges leave no seq out, so rows that claim an entry which never was are found too.
    const through = isLast ? highest : BigInt(entries.at(-1)?.seq ?? highest);
    const digests = await readDigests(String(after + 1n), String(through));

    for (const { seq, content, type, who, is_reversed } of entries) {
      const present = digests.get(seq) ?? "";
      digests.delete(seq);
      if (type === null) findings.fault("entry-removed", { seq });
      else if (content !== null && (content !== present || is_reversed)) {
        const sealed = content
          .split(" ")
          .filter((part) => !(is_reversed && lifted.includes(nameOf(part))));
        for (const part of differingParts(sealed, present.split(" "))) {
          findings.fault(part === "commands" ? "entry-changed" : "rows-changed", {
            ...{ seq, type, who, part },
          });
        }
      }
    }
    for (const [seq, content] of digests) {
      for (const part of content.split(" "))
        findings.fault("rows-orphaned", { seq, part: nameOf(part) });
    }
    after = through;
  }
}

function nameOf(part: string): string {
  return part.split(":")[0] ?? "";
}

function differingParts(sealed: string[], present: string[]): Set<string> {
  const unmatched = [...sealed, ...present].filter(
    (part) => !(sealed.includes(part) && present.includes(part)),
  );
  return new Set(unmatched.map(nameOf));
}
