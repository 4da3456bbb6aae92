import type { Database, Queries } from "@/lib/db/database";
import { judgeLots, judgePage, probeIndexes, type Judged } from "./judge";
import { moveEntries, moveLots, type Moved } from "./move";
import type { Condition } from "./schemas";
import claimRun from "./sql/claim-run.sql";
import missingTables from "./sql/missing-tables.sql";
import nextRule from "./sql/next-rule.sql";
import noteOver from "./sql/note-over.sql";
import noteStep from "./sql/note-step.sql";
import pauseCommands from "./sql/pause-commands.sql";
import { archivedTables, archiveName, createArchiveTables } from "./tables";

/** Commands wait while a step moves its rows, so a step is small. */
const rowsPerStep = 1_000;

/** Commands also queue behind a step that waits for a lock, so it soon gives up and tries later. */
const waitBriefly = "set local lock_timeout = '100ms'";

const nothing: Moved = { lots: 0, entries: 0, rows: 0 };

interface OpenRun {
  number: number;
  rule: string;
  after_key: string | null;
  is_over: boolean;
}

/** `prepared`: the last archive table has just been made. `elsewhere`: another server has the run. */
type Progress = "stepped" | "prepared" | "over" | "elsewhere";

/**
 * Takes the open run one step further, all or nothing. Its place is saved in the same transaction,
 * so any server can go on after a crash.
 */
export function takeStep(database: Database): Promise<Progress> {
  return database.transaction(async (queries) => {
    const [run] = await queries.rows<OpenRun>(claimRun);
    if (!run) return "elsewhere";
    if (run.is_over) return "over";
    const { number } = run;
    const [rule] = await queries.rows<Condition & { key: string }>(nextRule, {
      rule: run.rule,
      after: run.after_key,
    });
    if (!rule) {
      await queries.rows(noteOver, { number, error: null });
      return "over";
    }

    await queries.raw(waitBriefly);
    await probeIndexes(queries);
    const page = oneStepOf(
      await judgePage(queries, rule, rule.key === run.rule ? run.after_key : null),
    );
    const ready = readyKeys(page);
    const missing = ready.length > 0 ? await missingNames(queries) : [];
    if (missing.length > 0) {
      // One to a transaction, because holding one table while waiting for another could deadlock.
      await createArchiveTables(queries, missing.slice(0, 1));
      return missing.length > 1 ? "stepped" : "prepared";
    }
    const moved = ready.length > 0 ? await move(queries, rule, ready, number) : nothing;
    await queries.rows(noteStep, { ...moved, number, rule: rule.key, after: page.at(-1)?.key });
    return "stepped";
  });
}

function oneStepOf(page: Judged[]): Judged[] {
  let rows = 0;
  const last = page.findIndex(
    (each) => each.standing === "ready" && (rows += each.rows) >= rowsPerStep,
  );
  return last < 0 ? page : page.slice(0, last + 1);
}

function readyKeys(page: Judged[]): string[] {
  return page.filter(({ standing }) => standing === "ready").map(({ key }) => key);
}

async function missingNames(queries: Queries): Promise<string[]> {
  const names = archivedTables.map(archiveName);
  return (await queries.rows<{ name: string }>(missingTables, { names })).map(({ name }) => name);
}

async function move(
  queries: Queries,
  rule: Condition,
  keys: string[],
  number: number,
): Promise<Moved> {
  await queries.rows(pauseCommands);
  if (rule.kind !== "lots") return moveEntries(queries, keys);
  // A lot may have been held or taken back since it was judged. Now none can be.
  return moveLots(queries, readyKeys(await judgeLots(queries, rule, keys)), number);
}
