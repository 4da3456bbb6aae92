import type { Queries } from "@/lib/db/database";
import type { Feed } from "@/lib/sync/server/feed";
import hidingDigest from "./sql/hiding-digest.sql";

/** Replica tables that hold nothing about lots. A tank lists only the ids of its lots. */
const freeTables = new Set(
  `barcode-setup classes companyPrefix crewPeople equipment gtins hidden instructionPictures
  instructions labelPrinters labelTemplates labelTypes materials numberingRules
  operationInstructions operations orders properties resourceStates signatureGuards signatureScenarios
  stateMachines stepTemplates tanks timeZones units workMessages workflows`.split(/\s+/),
);

/** Those whose key starts with the id of a lot, or of a record about lots. */
const keyedTables = new Set(
  `expiryDeviations lotStates lots progress runInstructions runValues runs
  signatureRequests`.split(/\s+/),
);

export function isDeclared({ table }: Feed): boolean {
  return freeTables.has(table) || keyedTables.has(table);
}

/**
 * The feeds for a reader who lacks these tags. One that is declared in neither list is left out.
 * A pull starts afresh when a feed's text changes, so the digest in it clears a stale replica.
 */
export async function feedsWithout(
  queries: Queries,
  feeds: readonly Feed[],
  lacks: readonly string[],
): Promise<Feed[]> {
  const [hiding] = await queries.rows<{ digest: string }>(hidingDigest, { lacks });
  // A feed takes no parameters of ours, and hex keeps a tag's code from being read as SQL.
  const codes = lacks.map(
    (code) => `convert_from(decode('${Buffer.from(code).toString("hex")}', 'hex'), 'UTF8')`,
  );
  return feeds.filter(isDeclared).map((feed) => {
    if (freeTables.has(feed.table)) return feed;
    const text = `-- ${hiding?.digest}
      select key, stamp, value, kept and not exists (
        select from fn.lots_behind(left(key::text, 36)::uuid) lot
        where (lot in (select fn.hidden_lots(array[${codes.join()}]))) is true) as kept
      from (\n${feed.statement.text}\n) whole`;
    return { ...feed, statement: { ...feed.statement, text } };
  });
}
