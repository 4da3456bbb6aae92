const comparisons = (type: string): string => `
  eq: ${type}
  "Equal to any of these."
  in: [${type}!]
  lt: ${type}
  le: ${type}
  gt: ${type}
  ge: ${type}
  "Includes both ends."
  between: ${type}Range`;

export function comparisonDefinitions(type: string, more = ""): string {
  return `
    input ${type}Filter { ${comparisons(type)} ${more} }
    input ${type}Range { min: ${type}! max: ${type}! }`;
}

const textTests = `
  "Has any of these words, in any case."
  anyoftext: String
  "Has all of these words, in any case."
  alloftext: String
  "A pattern in RE2 syntax, written /pattern/ or /pattern/i."
  regexp: String`;

/** All that does not follow from the model. */
export const sharedDefinitions = `
  "Drops objects in which a selected field is null or empty, here and in all that is nested."
  directive @cascade(
    "Checks only these fields, and only at this level."
    fields: [String!]
  ) on FIELD

  "An exact decimal. It is given as a string, and also taken as a number."
  scalar Decimal
  "An RFC 3339 time, to the millisecond. A bare date is its midnight in UTC."
  scalar DateTime
  "A calendar date, such as 2026-12-31."
  scalar Date
  "Any value."
  scalar JSON

  ${comparisonDefinitions("String", textTests)}
  ${["ID", "Int", "Decimal", "DateTime"].map((type) => comparisonDefinitions(type)).join("")}

  type AggregateResult { count: Int! }

  "Either a point or a polygon."
  type Geo { point: Point polygon: Polygon }
  "In degrees."
  type Point { latitude: Float! longitude: Float! }
  "One ring, with no holes."
  type Polygon { coordinates: [PointList!]! }
  "Its last point repeats the first."
  type PointList { points: [Point!]! }

  "Either a point or a polygon."
  input GeoInput { point: PointRef polygon: PolygonRef }
  "In degrees."
  input PointRef { latitude: Float! longitude: Float! }
  "One ring, with no holes."
  input PolygonRef { coordinates: [PointListRef!]! }
  input PointListRef { points: [PointRef!]! }

  input GeoFilter {
    "Some part of it is within the distance."
    near: NearFilter
    "All of it is inside the polygon."
    within: AreaFilter
    "Some part of it is inside the polygon."
    intersects: AreaFilter
  }
  input NearFilter {
    coordinate: PointRef!
    "In metres."
    distance: Float!
  }
  input AreaFilter { polygon: PolygonRef! }
`;
