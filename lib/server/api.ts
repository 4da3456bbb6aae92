import { Hono } from "hono";
import type { Plant } from "@/lib/engine/plant";
import { sendingDevice } from "@/lib/features/devices/identify";
import { recordRefusal } from "@/lib/features/identity/attempts";
import { authenticate } from "@/lib/features/identity/authenticate";
import { timeRequest } from "@/lib/features/monitoring/requests";
import { serveRestricted } from "@/lib/features/restrictions/serve";
import { asProblem } from "@/lib/http/as-problem";
import { readJson } from "@/lib/http/body";
import { outsideOrigin } from "@/lib/http/outside";
import { queryOf } from "@/lib/http/query";
import type { Route } from "@/lib/http/route";
import { may, type Actor } from "@/lib/kernel/actor";
import type { ApiHandler } from "@/lib/kernel/api-bridge";
import { Problem } from "@/lib/kernel/errors";
import { parseRequest } from "@/lib/kernel/input-issues";
import { acceptedLanguages } from "@/lib/kernel/languages";
import { limits } from "@/lib/kernel/limits";
import type { Wording } from "@/lib/kernel/messages";
import { features } from "./features";

export const routes: Route[] = features.flatMap((feature) => feature.routes ?? []);

/** Every route passes through here, so none can skip the checks of identity, rights and input. */
export function createApi(plant: Plant): ApiHandler {
  const api = new Hono();
  for (const route of routes) {
    api.on(route.method, route.path, async ({ req }) => {
      const answered = timeRequest(route);
      const response = await answer(plant, route, req.raw, req.param());
      answered(response.status);
      return response;
    });
  }
  api.notFound(({ req: { method, path } }) => {
    const problem = new Problem("request.no-route", { method, path }, { status: 404 });
    return errorResponse(problem, plant.wording());
  });
  return api.fetch;
}

async function answer(
  plant: Plant,
  route: Route,
  request: Request,
  params: Record<string, string>,
): Promise<Response> {
  const accepted = acceptedLanguages(request.headers.get("accept-language"));
  let wording = plant.wording(accepted);
  try {
    refuseCrossSite(request);
    const device = await sendingDevice(plant, request);
    const isTablet = route.access === "tablet" && device !== undefined;
    const actor = await (isTablet
      ? authenticate(plant, request)
      : authorise(plant, route, request));
    if (actor?.language) wording = plant.wording([actor.language, ...accepted]);
    const limitBytes = actor || isTablet ? limits.requestBytes : limits.openRequestBytes;
    const query = route.query && parseRequest(route.query, queryOf(new URL(request.url)));
    const body = route.body && parseRequest(route.body, await readJson(request, limitBytes));
    const result = await serveRestricted(route, {
      plant,
      actor,
      device,
      params,
      query,
      body,
      request,
      wording,
    });
    const response = result instanceof Response ? result : Response.json(result);
    if (!response.headers.has("cache-control")) response.headers.set("cache-control", "no-store");
    return response;
  } catch (error) {
    return errorResponse(asProblem(error, route), wording);
  }
}

async function authorise(
  plant: Plant,
  { access, method, path }: Route,
  request: Request,
): Promise<Actor | undefined> {
  if (access === "open") return undefined;
  const actor = await authenticate(plant, request);
  if (!actor) {
    const headers = { "www-authenticate": "Bearer" };
    throw new Problem("unauthenticated", {}, { status: 401, headers });
  }
  if (typeof access === "object" && !may(actor, access.right)) {
    await recordRefusal(plant, actor, { right: access.right, method, path });
    throw new Problem("forbidden", { right: access.right }, { status: 403 });
  }
  return actor;
}

/** A browser adds the cookie to another site's request too, but says where it came from. */
function refuseCrossSite(request: Request): void {
  if (request.method === "GET") return;
  const site = request.headers.get("sec-fetch-site");
  // Older browsers name only the origin.
  const origin = request.headers.get("origin");
  const isOwn = site
    ? site === "same-origin" || site === "none"
    : origin === null || origin === outsideOrigin(request);
  if (!isOwn) throw new Problem("request.cross-site", {}, { status: 403 });
}

function errorResponse(problem: Problem, wording: Wording): Response {
  const { status, headers } = problem;
  return Response.json({ error: wording.problem(problem) }, { status, headers });
}
