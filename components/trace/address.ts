import type { Direction, LotSearch } from "@/lib/features/genealogy/schemas";

export interface TraceRequest extends LotSearch {
  direction?: Direction;
}

export function requestIn(params: Pick<URLSearchParams, "get" | "getAll">): TraceRequest {
  const [direction, by] = [params.get("direction"), params.get("by")];
  return {
    lot: params.getAll("lot").filter((lot) => lot.trim() !== ""),
    direction: direction === "forward" || direction === "backward" ? direction : undefined,
    material: params.get("material") || undefined,
    by: by === "name" || by === "number" ? by : undefined,
  };
}

/** The screen and the route take the same query. */
export function traceQueryString({ lot, ...options }: TraceRequest): string {
  const query = new URLSearchParams(lot.map((each) => ["lot", each]));
  for (const [name, value] of Object.entries(options)) if (value) query.set(name, value);
  return query.toString();
}

export function traceHref(request: TraceRequest): string {
  return `/trace?${traceQueryString(request)}`;
}

/** By name alone, since another lot's supplier number may read the same. */
export function lotTraceHref(name: string, direction?: Direction): string {
  return traceHref({ lot: [name], direction, by: "name" });
}
