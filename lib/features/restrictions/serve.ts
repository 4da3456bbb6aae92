import type { Queries } from "@/lib/db/database";
import type { Call, Route } from "@/lib/http/route";
import { everyRight, type Actor } from "@/lib/kernel/actor";
import { Problem } from "@/lib/kernel/errors";
import { guardedEngine, withholdInReceipts, withholdOutcomes } from "./guard-commands";
import { findMentions } from "./mentions";
import lackedTags from "./sql/lacked-tags.sql";
import nameTags from "./sql/name-tags.sql";
import { treatments } from "./treatments";

type AnyCall = Call<unknown, unknown, Actor | undefined>;
type Unscreened = Omit<AnyCall, "lacks">;

/** Runs a route's handler so that its answer shows no lot that the caller is not cleared for. */
export async function serveRestricted(route: Route, unscreened: Unscreened): Promise<unknown> {
  const treatment = treatments.get(`${route.method} ${route.path}`);
  const isFree = route.access === "open" || treatment === "free";
  const lacks = isFree ? null : await tagsLacked(route, unscreened);
  const call = { ...unscreened, lacks };
  if (!lacks) return route.handle(call);

  const { plant, wording } = call;
  switch (treatment) {
    case "hides":
      return route.handle(call);
    case "about":
      await refuseHiddenSubject(call, lacks);
      return route.handle(call);
    case "whole":
    case "list": {
      await refuseHiddenSubject(call, lacks);
      const answer = await route.handle(call);
      if (answer instanceof Response) return answer;
      if (treatment === "list") return withoutHidden(plant.database, lacks, answer as object);
      const [mention] = await findMentions(plant.database, lacks, [answer]);
      if (mention) throw restrictedRecord();
      return answer;
    }
    case "commands":
    case "sync": {
      const engine = treatment === "sync" ? plant.engine : guardedEngine(plant, lacks);
      const answer = await route.handle({ ...call, plant: { ...plant, engine } });
      await withholdOutcomes(plant.database, lacks, answer as object, wording);
      await withholdInReceipts(call, lacks, answer as object);
      return answer;
    }
    default: {
      const [names] = await plant.database.rows<{ tags: string }>(nameTags, { lacks });
      throw new Problem("restriction.needs-clearance", names, { status: 403 });
    }
  }
}

/** What a tablet syncs is there for all who use it, so its own tags count, whoever is logged in. */
async function tagsLacked(
  { access }: Route,
  { plant, actor, device }: Unscreened,
): Promise<string[] | null> {
  const isTablet = access === "tablet" && device?.revoked === false;
  if (!isTablet && actor?.rights.includes(everyRight)) return null;
  const reader = (isTablet ? device : actor)?.id;
  const [found] = await plant.database.rows<{ lacks: string[] | null }>(lackedTags, { reader });
  return found?.lacks ?? null;
}

const restrictedRecord = (): Problem => new Problem("restriction.record", {}, { status: 403 });

async function refuseHiddenSubject(
  { plant, params, query }: AnyCall,
  lacks: readonly string[],
): Promise<void> {
  const [mention] = await findMentions(plant.database, lacks, [[params, query]]);
  if (mention?.isLot) throw new Problem("lot.unknown", { name: mention.text }, { status: 404 });
  if (mention) throw restrictedRecord();
}

async function withoutHidden(
  queries: Queries,
  lacks: readonly string[],
  answer: object,
): Promise<object> {
  const shown: Record<string, unknown> = { ...answer };
  for (const [field, entries] of Object.entries(shown)) {
    if (!Array.isArray(entries)) continue;
    const mentions = await findMentions(queries, lacks, entries);
    shown[field] = entries.filter((_, at) => !mentions[at]);
  }
  return shown;
}
