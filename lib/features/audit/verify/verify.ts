import type { Queries } from "@/lib/db/database";
import type { Statement } from "@/lib/db/statement";
import type { Plant } from "@/lib/engine/plant";
import type { MessageValues } from "@/lib/kernel/errors";
import type { IntegrityCheck } from "../../history";
import { headFile, keyFile, readHead, readKey } from "../chain/files";
import { chainEnd } from "../chain/links";
import { guardedTables, type WholeHistory } from "../history";
import type { IntegrityReport } from "../schemas";
import { checkLinks, checkRows } from "./chain";
import { collectFindings, faultsKept, type Findings } from "./findings";
import brokenReferences from "./sql/broken-references.sql";
import changedFiles from "./sql/changed-files.sql";
import countEntries from "./sql/count-entries.sql";
import missingGuards from "./sql/missing-guards.sql";
import wrongBalances from "./sql/wrong-balances.sql";
import wrongStates from "./sql/wrong-states.sql";

const ledgerChecks: IntegrityCheck[] = [
  { name: "balance", statement: wrongBalances },
  { name: "lot-state", statement: wrongStates },
  { name: "reference", statement: brokenReferences },
  { name: "file", statement: changedFiles },
];

interface Counts extends Pick<IntegrityReport, "sealed" | "unsealed"> {
  unsealed_since: string | null;
  late: number;
  first_late: string | null;
}

/** Checks the whole plant as it stood at one moment, while work goes on. It changes nothing. */
export async function verify(
  { database, folder }: Pick<Plant, "database" | "folder">,
  history: WholeHistory,
): Promise<IntegrityReport> {
  // A head that is read after the snapshot begins could be ahead of it.
  const head = await readHead(folder);
  return database.snapshot(async (queries) => {
    const findings = collectFindings();
    const [counts] = await queries.rows<Counts>(countEntries);
    const { sealed, unsealed, unsealed_since, late, first_late } = counts as Counts;
    if (unsealed > 0) findings.remark("unsealed", { count: unsealed, time: unsealed_since });
    if (late > 0) findings.remark("sealed-late", { count: late, seq: first_late });

    const key = await readKey(folder);
    const { last, obstacle } = await chainEnd(queries, key, head);
    if (obstacle) {
      findings.fault(obstacle, {
        file: keyFile(folder),
        head: head?.position ?? 0,
        last: Number(last?.position ?? 0),
        time: head?.sealedAt ?? null,
      });
    } else if (last && !head) findings.remark("head-missing", { file: headFile(folder) });

    const tables = guardedTables(history).map(({ table }) => table);
    await reportRows(queries, findings, "guard", missingGuards, { tables });
    for (const check of [...ledgerChecks, ...history.checks]) {
      if ("statement" in check) await reportRows(queries, findings, check.name, check.statement);
      else for await (const values of check.find(queries)) findings.fault(check.name, values);
    }
    if (key && obstacle !== "key-wrong") await checkLinks(queries, key, findings);
    await checkRows(queries, history.sealed, findings);

    const { faults, faultCount, remarks } = findings;
    return { sealed, unsealed, faultCount, faults, remarks };
  });
}

async function reportRows(
  queries: Queries,
  findings: Findings,
  code: string,
  { name, text }: Statement,
  values: Record<string, unknown> = {},
): Promise<void> {
  const firstRows = `
    select to_jsonb(fault) as values, count(*) over ()::integer as total
    from (\n${text}\n) fault
    order by (to_jsonb(fault) ->> 'seq')::bigint
    limit ${faultsKept}`;
  const rows = await queries.rows<{ values: MessageValues; total: number }>(
    { name, text: firstRows },
    values,
  );
  for (const row of rows) findings.fault(code, row.values);
  findings.faultCount += (rows[0]?.total ?? 0) - rows.length;
}
