import type { Geo, Point } from "@/lib/features/equipment/geo";

export function geoText(geo: Geo | null | undefined): string {
  const points = geo?.point ? [geo.point] : (geo?.polygon ?? []);
  return points.map(({ latitude, longitude }) => `${latitude}, ${longitude}`).join("\n");
}

/** Takes `40.4, -3.7` as maps copy it, `40,4; -3,7` with decimal commas, and `40.4° N 3.7° W`. */
function readPoint(line: string): Point | undefined {
  const number = String.raw`([-+]?\d+(?:[.,]\d+)?)\s*°?\s*`;
  const pattern = new RegExp(`^${number}([NS])?[\\s,;]+${number}([EWO])?$`);
  const text = line.trim().toUpperCase().replaceAll("−", "-");
  // This is either one number or two.
  if (/^[-+]?\d+,\d+(,\d+)?$/.test(text)) return undefined;
  const [, latitude, north, longitude, east] = pattern.exec(text) ?? [];
  if (!latitude || !longitude) return undefined;
  const signed = (digits: string, side = "N"): number => {
    const value = Number(digits.replace(",", "."));
    return "SWO".includes(side) ? -Math.abs(value) : value;
  };
  return { latitude: signed(latitude, north), longitude: signed(longitude, east) };
}

/** One line is a point, and more are the corners of a polygon. */
export function readGeo(text: string): { geo: Geo | null; badLine?: string } {
  const points: Point[] = [];
  for (const line of text.split("\n").filter((each) => each.trim())) {
    const point = readPoint(line.slice(0, 100));
    if (!point) return { geo: null, badLine: line };
    points.push(point);
  }
  if (points.length === 0) return { geo: null };
  return { geo: points.length === 1 ? { point: points[0] } : { polygon: points } };
}
