import { matchingSql, rootLookup } from "./compile/lookups";
import { load, pick, type Answer } from "./load";
import { rootField } from "./model/model";
import type { Run } from "./reading";
import type { Selected } from "./selections";
import type { Session } from "./session";

function prepare({ reader, size }: Session, selected: Selected): (run: Run) => Promise<unknown> {
  const { verb, type } = rootField(selected.name);
  if (verb !== "aggregate") {
    const lookup = rootLookup(reader, type, selected);
    return (run) => load(run, size, lookup);
  }
  const sql = matchingSql(reader, type, selected.args.filter, () => "count(*)::integer as count");
  return async (run) => pick((await run(sql, { limit: 1 }))[0], selected.inner, size);
}

/** All of a query is compiled before any of it runs, and all of it is read at one moment. */
export async function answerQuery(session: Session, fields: Selected[]): Promise<Answer> {
  const prepared = fields.map((selected) => [selected.key, prepare(session, selected)] as const);
  const answer: Answer = new Map();
  if (prepared.length === 0) return answer;
  await session.reading.snapshot(async (run) => {
    for (const [key, read] of prepared) answer.set(key, await read(run));
  });
  return answer;
}
