type Given = Record<string, string | string[] | undefined>;

const fields = ["lot", "by", "material", "supplier", "equipment", "from", "to", "recall"];

/** What an address says to recall, as the query that the routes take. Empty if it says nothing. */
export function queryIn(params: Iterable<[string, string]>): string {
  const given = [...params].filter(([name, value]) => fields.includes(name) && value.trim() !== "");
  return new URLSearchParams(given).toString();
}

export function queryString(given: Given): string {
  const pairs = Object.entries(given).flatMap(([name, values]) =>
    [values || []].flat().map((value) => [name, value]),
  );
  return new URLSearchParams(pairs).toString();
}

export function recallHref(given: Given): string {
  return `/recall?${queryString(given)}`;
}
