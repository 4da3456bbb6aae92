import { randomUUID } from "node:crypto";
import { submitEnvelope } from "@/lib/features/commands/submit";
import { guardedEngine, withholdOutcomes } from "@/lib/features/restrictions/guard-commands";
import { Problem } from "@/lib/kernel/errors";
import { fold } from "@/lib/kernel/names";
import type { CommandResult } from "@/lib/kernel/outcome";
import { cascadesAll } from "./compile/cascade";
import { rootLookup } from "./compile/lookups";
import { load, type Answer } from "./load";
import type { CommandDraft, Values } from "./model/define";
import { rootField } from "./model/model";
import { addingCommands, changingCommands, findMatches, type Writable } from "./mutation-commands";
import { isIntrospection, type Selected } from "./selections";
import { graphqlError, type Session } from "./session";

/** Sends commands just as `POST /api/commands` does, all or nothing. A refusal is thrown. */
async function submit({ call }: Session, drafts: CommandDraft[]): Promise<CommandResult[]> {
  const { plant, actor, lacks, wording } = call;
  const engine = lacks ? guardedEngine(plant, lacks) : plant.engine;
  const commands = drafts.map((draft) => ({ id: randomUUID(), ...draft }));
  const envelope = { commands, atomic: true };
  const answer = await submitEnvelope({ ...plant, engine }, actor, envelope, wording);
  const at = answer.results.findIndex(({ error }) => error && error.code !== "batch.aborted");
  const refused = answer.results[at];
  if (!refused) return answer.results;

  if (lacks) await withholdOutcomes(plant.database, lacks, { results: [refused] }, wording);
  const error = graphqlError(refused.error as NonNullable<CommandResult["error"]>);
  // A request for signatures needs the command that they are for.
  const { type, input } = drafts[at] as CommandDraft;
  error.extensions.command = { type, input: { ...input, password: undefined } };
  throw error;
}

/** Gives the ids of the objects that were added or matched. */
async function change(session: Session, { name, args }: Selected): Promise<string[]> {
  const { verb, type } = rootField(name) as { verb: string; type: Writable };
  if (verb === "add") {
    const results = await submit(session, addingCommands(type, args.input as Values[]));
    return results.map(({ output }) => String(output?.[type.writing.idOutput]));
  }
  const { filter, set } = (
    verb === "update" ? args.input : { filter: args.filter, set: { disabled: true } }
  ) as { filter: Values; set: Values };
  const matches = await findMatches(session, type, filter);
  await submit(session, changingCommands(type, matches, set));
  return matches.map(({ id }) => id);
}

/** What it will read back is compiled first, so that a fault there changes nothing. */
export function prepareMutation(session: Session, selected: Selected): () => Promise<Answer> {
  const { reader, reading, size, call } = session;
  const { type } = rootField(selected.name);
  const options = { amongKeys: true, isInherited: cascadesAll(selected, false) };
  const counts = selected.inner.filter(({ name }) => name === "numUids");
  const lookups = selected.inner
    .filter((field) => !counts.includes(field) && !isIntrospection(field))
    .map((field) => rootLookup(reader, type, field, options));

  return async () => {
    const ids = await change(session, selected);
    const answer: Answer = new Map(counts.map(({ key }) => [key, ids.length]));
    if (lookups.length === 0) return answer;
    try {
      await reading.snapshot(async (run) => {
        for (const lookup of lookups) {
          answer.set(lookup.selected.key, await load(run, size, lookup, ids.map(fold)));
        }
      });
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      throw new Problem("graphql.saved-unread", { reason: call.wording.problem(error).message });
    }
    return answer;
  };
}
