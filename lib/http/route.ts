import type { z } from "zod";
import type { Plant } from "@/lib/engine/plant";
import type { Actor } from "@/lib/kernel/actor";
import type { Device } from "@/lib/kernel/device";
import type { Wording } from "@/lib/kernel/messages";

/** Who may call a route: anyone, a paired tablet or a login, a login, or the holder of a right. */
export type Access = "open" | "tablet" | "login" | { right: string };

export interface Call<Query, Body, Who> {
  plant: Plant;
  actor: Who;
  /** The paired tablet that the request came from. It may be revoked. */
  device?: Device;
  /** The tags in use that the caller does not hold. Lots that carry one must not be shown. */
  lacks: readonly string[] | null;
  params: Record<string, string>;
  query: Query;
  body: Body;
  request: Request;
  wording: Wording;
}

type Caller<Who> = Who extends "open"
  ? undefined
  : Who extends "tablet"
    ? Actor | undefined
    : Actor;

interface RouteSpec<Query, Body, Who extends Access> {
  method: "GET" | "POST" | "PUT" | "DELETE";
  /** Such as `/api/runs/:id`. */
  path: string;
  summary: string;
  access: Who;
  /** A parameter given once is a string, and one given more often an array: see `repeatable`. */
  query?: z.ZodType<Query>;
  /** For a JSON body. */
  body?: z.ZodType<Body>;
  /** Returns a `Response`, or a value to send as JSON. Throws a `Problem` to refuse. */
  handle(call: Call<Query, Body, Caller<Who>>): unknown;
}

export interface Route extends Omit<RouteSpec<unknown, unknown, Access>, "handle"> {
  handle(call: Call<unknown, unknown, Actor | undefined>): unknown;
}

export function defineRoute<Query, Body, const Who extends Access>(
  spec: RouteSpec<Query, Body, Who>,
): Route {
  return spec as Route;
}
