import {
  directions,
  matchKinds,
  type Direction,
  type LotSearch,
  type TraceRequest,
} from "@/lib/features/genealogy/schemas";

/** All that a trace's address holds, so that sharing it shares the view. */
export interface TraceAddress extends TraceRequest {
  /** The folds that are open. */
  open?: string[];
}

export function requestIn(params: Pick<URLSearchParams, "get" | "getAll">): TraceAddress {
  return {
    lot: params.getAll("lot").filter((lot) => lot.trim() !== ""),
    direction: directions.find((each) => each === params.get("direction")),
    material: params.get("material") || undefined,
    by: matchKinds.find((each) => each === params.get("by")),
    asOf: params.get("asOf") || undefined,
    reversed: params.get("reversed") === "true",
    silentSince: params.get("silentSince") || undefined,
    open: params.getAll("open"),
  };
}

/** The screen and the routes take the same query. */
export function traceQueryString(request: TraceAddress, more: object = {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries({ ...request, ...more })) {
    for (const each of [value].flat()) if (each) query.append(name, String(each));
  }
  return query.toString();
}

export function traceHref(request: TraceAddress): string {
  return `/trace?${traceQueryString(request)}`;
}

/** By name alone, since another lot's supplier number may read the same. */
export function named(...names: string[]): LotSearch {
  return { lot: names, material: undefined, by: "name" };
}

export function lotTraceHref(name: string, direction?: Direction): string {
  return traceHref({ ...named(name), direction });
}

export function recallHref({ lot, material, by }: LotSearch): string {
  return `/recall?${traceQueryString({ lot, material, by })}`;
}
