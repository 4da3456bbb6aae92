import { fieldFault } from "./fields";
import { expand } from "./identifiers";
import type { Gs1Fault, Gs1Field, Gs1Reading } from "./reading";

/** The identifiers that can lead a path, each with the series of others that may follow it. */
const qualifiersOf = new Map<string, string[][]>([
  ...expand("00 253 255 401 402 8003 8013").map((ai): [string, string[][]] => [ai, [[]]]),
  ["01", [["22", "10", "21"], ["235"]]],
  ["414", [["254"], ["7040"]]],
  ["415", [["8020"]]],
  ["417", [["7040"]]],
  ["8004", [["7040"]]],
  ["8006", [["22", "10", "21"]]],
  ["8010", [["8011"]]],
  ["8017", [["8019"]]],
  ["8018", [["8019"]]],
]);

const neverInQuery = new Set(expand("03 21 22 235 254 7040 8011 8014 8019 8020 8040-8043 8200"));

const addressCharacters = /^[\w\-.~:/?#[\]@!$&'()*+,;=%]+$/;
const address = /^(?:https?|HTTPS?):\/\/[a-zA-Z\d.:[\]-]+\/([^?#]*)(?:\?([^#]*))?(?:#.*)?$/;

export const looksLikeLink = (text: string): boolean => /^(https?|HTTPS?):\/\//.test(text);

const unescaped = (text: string): string =>
  text.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** Pairs from the end of the path, back to the nearest key. What stands before it is the site's own. */
function pathFields(path: string): Gs1Field[] {
  const segments = path.split("/");
  const fields: Gs1Field[] = [];
  for (let at = segments.length - 2; at >= 0; at -= 2) {
    const ai = segments[at] ?? "";
    fields.push({ ai, value: unescaped(segments[at + 1] ?? "") });
    if (qualifiersOf.has(ai)) return fields.reverse();
  }
  return [];
}

const queryFields = (query: string): Gs1Field[] =>
  query.split("&").flatMap((parameter) => {
    const [, ai, value = ""] = /^(\d+)=(.*)$/.exec(parameter) ?? [];
    return ai ? [{ ai, value: unescaped(value.replaceAll("+", " ")) }] : [];
  });

/** Reads a GS1 Digital Link: https://id.example/01/09506000134352/10/AB12?17=270228. */
export function readDigitalLink(link: string): Gs1Reading {
  const refused = (fault: Gs1Fault): Gs1Reading => ({
    fields: [],
    unmatched: link,
    fault,
  });
  const match = addressCharacters.test(link) ? address.exec(link) : null;
  const [key, ...qualifiers] = pathFields(match?.[1] ?? "");
  if (!key) return refused({ kind: "link" });
  const inPath = qualifiers.map(({ ai }) => ai);
  const series = (qualifiersOf.get(key.ai) ?? []).filter(
    (order) => order.filter((ai) => inPath.includes(ai)).join() === inPath.join(),
  );
  if (series.length === 0) return refused({ kind: "link" });

  const fields = [key, ...qualifiers];
  for (const { ai, value } of queryFields(match?.[2] ?? "")) {
    const misplaced =
      neverInQuery.has(ai) ||
      series.some((order) => order.includes(ai)) ||
      fields.some((field) => field.ai === ai);
    if (misplaced) return refused({ kind: "link", ai });
    fields.push({ ai, value });
  }
  const fault = fields.map((field) => fieldFault(field)).find(Boolean);
  return fault ? refused(fault) : { fields, unmatched: "" };
}
