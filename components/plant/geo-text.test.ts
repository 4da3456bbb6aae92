import { expect, test } from "vitest";
import { geoText, readGeo } from "./geo-text";

test.each(["40.5, -3.25", "40.5,-3.25", " 40,5; −3,25\n\n", "40,5, -3,25", "40.5° N, 3.25° w"])(
  "%j is read as one point",
  (text) => expect(readGeo(text)).toEqual({ geo: { point: { latitude: 40.5, longitude: -3.25 } } }),
);

test.each(["40.5", "40,5", "40,5,3", "north", "1, 2, 3"])("%j is named as unreadable", (line) => {
  expect(readGeo(`1, 2\n${line}`).badLine).toBe(line);
});

test("several lines are a polygon, and none is no position", () => {
  const text = "1, 2\n1, 3\n2, 3";
  expect(readGeo(text).geo.polygon).toHaveLength(3);
  expect(geoText(readGeo(text).geo)).toBe(text);
  expect(readGeo(" \n")).toEqual({ geo: null });
});
