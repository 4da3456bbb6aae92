import { z } from "zod";
import { limits } from "@/lib/kernel/limits";

const degrees = (most: number): z.ZodNumber => {
  const range = `must be from -${most} to ${most} degrees`;
  return z.number().min(-most, range).max(most, range);
};

export const pointSchema = z.strictObject({ latitude: degrees(90), longitude: degrees(180) });
export type Point = z.output<typeof pointSchema>;

const isSame = (a: Point, b?: Point): boolean =>
  a.latitude === b?.latitude && a.longitude === b.longitude;

/** Which side of the line from `a` to `b` the point is on, or 0. */
function sideOf(a: Point, b: Point, point: Point): number {
  return Math.sign(
    (b.longitude - a.longitude) * (point.latitude - a.latitude) -
      (b.latitude - a.latitude) * (point.longitude - a.longitude),
  );
}

function crossesItself(corners: readonly Point[]): boolean {
  const edges = corners.map((corner, at) => [corners.at(at - 1) as Point, corner] as const);
  return edges.some(([a, b]) =>
    edges.some(
      ([c, d]) => sideOf(a, b, c) * sideOf(a, b, d) < 0 && sideOf(c, d, a) * sideOf(c, d, b) < 0,
    ),
  );
}

function polygonProblem(corners: readonly Point[]): string | undefined {
  if (corners.length < 3) return "needs at least three different corners";
  if (corners.length > limits.cornersPerPolygon) {
    return `has more than the limit of ${limits.cornersPerPolygon} corners`;
  }
  const longitudes = corners.map(({ longitude }) => longitude);
  if (Math.max(...longitudes) - Math.min(...longitudes) > 180) {
    return "must not cross the 180th meridian, or span more than 180 degrees";
  }
  return crossesItself(corners) ? "crosses itself; give its corners in order" : undefined;
}

/** Its corners in order. A repeated one, such as the first again at the end, counts once. */
export const polygonSchema = z
  .array(pointSchema)
  .transform((corners) =>
    corners.filter((corner, at) => !isSame(corner, corners[at + 1] ?? corners[0])),
  )
  .superRefine((corners, context) => {
    const message = polygonProblem(corners);
    if (message) context.addIssue({ code: "custom", message });
  });

export const geoSchema = z
  .strictObject({ point: pointSchema.optional(), polygon: polygonSchema.optional() })
  .refine(({ point, polygon }) => !point !== !polygon, "needs either a point or a polygon");
export type Geo = z.output<typeof geoSchema>;
