import type { Queries } from "@/lib/db/database";
import { firstOccurrence } from "../schedules/occurrences";
import type { ArchiveOverview, ArchiveRun } from "./schemas";
import listRunsSql from "./sql/list-runs.sql";
import readOverviewSql from "./sql/read-overview.sql";

interface SetUp extends Pick<ArchiveOverview, "rules" | "schedule"> {
  countedFrom: string;
}

export async function readOverview(queries: Queries): Promise<ArchiveOverview> {
  const { rules, schedule, countedFrom } = (await queries.rows<SetUp>(readOverviewSql))[0] as SetUp;
  const [lastRun = null] = await listRuns(queries, undefined, 1);
  if (rules.length === 0) return { rules, schedule, nextAt: null, lastRun };
  const daily = { kind: "daily", time: schedule.time } as const;
  const nextMs = firstOccurrence(daily, schedule.timeZone, Date.parse(countedFrom));
  return { rules, schedule, nextAt: new Date(nextMs).toISOString(), lastRun };
}

export function listRuns(
  queries: Queries,
  before: number | undefined,
  limit: number,
): Promise<ArchiveRun[]> {
  return queries.rows<ArchiveRun>(listRunsSql, { before, limit });
}
