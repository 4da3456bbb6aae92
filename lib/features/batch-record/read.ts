import type { Queries } from "@/lib/db/database";
import type { Wording } from "@/lib/kernel/messages";
import type { RunCorrections } from "../corrections/schemas";
import readCorrections from "../corrections/sql/read-corrections.sql";
import planTrace from "../genealogy/sql/plan-trace.sql";
import { idsIn } from "../genealogy/walk";
import { requireLotId } from "../lots/lookup";
import { deviationsOn } from "../review/unsettled";
import type { SignatureRequest } from "../signatures/schemas";
import { exceptionsOf } from "./exceptions";
import type { BatchFacts, BatchRecord, BatchRun, Certification } from "./schemas";
import listCertifications from "./sql/list-certifications.sql";
import listHolds from "./sql/list-holds.sql";
import listInputs from "./sql/list-inputs.sql";
import listMovements from "./sql/list-movements.sql";
import listProperties from "./sql/list-properties.sql";
import listRegroupings from "./sql/list-regroupings.sql";
import listRequests from "./sql/list-requests.sql";
import listRuns from "./sql/list-runs.sql";
import obstaclesSql from "./sql/obstacles.sql";
import readBatch from "./sql/read-batch.sql";

type Scope = Record<"lot_ids" | "activity_ids", string>;
type Batch = Pick<BatchFacts, "lot" | "isCertified"> & Scope;

/** `queries` must be those of a snapshot. */
export async function readBatchRecord(
  queries: Queries,
  name: string,
  wording: Wording,
): Promise<BatchRecord> {
  await queries.rows(planTrace);
  const lot_id = await requireLotId(queries, name);
  const [batch] = await queries.rows<Batch>(readBatch, { lot_id });
  const { lot, isCertified, ...scope } = batch as Batch;

  const certifications = await queries.rows<Certification>(listCertifications, scope);
  const certifying = certifications.map(({ command }) => command);
  const requests = await queries.rows<{ request: SignatureRequest }>(listRequests, {
    ...scope,
    certifying,
  });
  const deviations = await deviationsOn(queries, idsIn(scope.lot_ids));
  const facts: BatchFacts = {
    lot,
    isCertified,
    certifications,
    inputs: await queries.rows(listInputs, scope),
    runs: await readRuns(queries, scope),
    regroupings: await queries.rows(listRegroupings, scope),
    properties: await queries.rows(listProperties, scope),
    movements: await queries.rows(listMovements, scope),
    holds: await queries.rows(listHolds, scope),
    deviations: deviations.map(({ type, author, time, waived, decidedBy, decidedAt, reason }) => ({
      ...{ type, author, time, decidedBy, decidedAt, reason },
      waived: waived.map((refusal) => wording.refusal(refusal).message),
    })),
    signatures: requests.map(({ request }) => request),
  };
  const found = await queries.rows<{ code: string }>(obstaclesSql, { lot_ids: [lot_id] });
  const obstacles = found.map((row) => ({
    code: row.code,
    message: wording.text(`errors.${row.code}`, row),
  }));
  return { obstacles, exceptions: exceptionsOf(facts, wording), ...facts };
}

async function readRuns(queries: Queries, scope: Scope): Promise<BatchRun[]> {
  const runs: BatchRun[] = [];
  for (const { run } of await queries.rows<{ run: Omit<BatchRun, "corrections"> }>(
    listRuns,
    scope,
  )) {
    const [corrected] = await queries.rows<RunCorrections>(readCorrections, { id: run.id });
    runs.push({ ...run, corrections: corrected?.corrections.toReversed() ?? [] });
  }
  return runs;
}
