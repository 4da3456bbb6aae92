import type { Geo, Point } from "@/lib/features/equipment/geo";
import { Problem } from "@/lib/kernel/errors";

/** As GraphQL has it: a list of rings, each of which ends where it began. */
export interface Polygon {
  coordinates: { points: Point[] }[];
}

interface ShownGeo {
  point?: Point | null;
  polygon?: Polygon | null;
}

export function cornersOf({ coordinates: [ring, ...holes] }: Polygon): Point[] {
  if (!ring || holes.length > 0) throw new Problem("graphql.one-ring");
  return ring.points;
}

export function storedGeo(input: unknown): Geo {
  const { point, polygon } = input as ShownGeo;
  return { ...(point && { point }), ...(polygon && { polygon: cornersOf(polygon) }) };
}

export function shownGeo({ point, polygon }: Geo): ShownGeo {
  return {
    point,
    polygon: polygon && { coordinates: [{ points: [...polygon, ...polygon.slice(0, 1)] }] },
  };
}
