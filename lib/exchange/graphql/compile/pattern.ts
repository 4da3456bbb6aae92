// PostgreSQL's patterns differ from RE2's in escapes, flags, counts and what a letter is. So RE2
// checks a pattern and says which characters each part stands for, and PostgreSQL gets plain ranges.
// With no back-references or captures left, it matches them with an automaton and never backtracks.
import { RE2JS } from "re2js";
import { expressionProblem } from "@/lib/features/barcodes/decoding/patterns";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { refusePast } from "../document-limits";

const largestCount = 255;
/** PostgreSQL's time to compile a pattern grows much faster than its count of choices. */
const mostChoices = 150;

const count = String.raw`(?:0|[1-9]\d*)`;
const token = new RegExp(
  [
    String.raw`\(\?(?<flags>[imsU-]*)(?<scope>[:)])`,
    String.raw`(?<open>\((?:\?P?<\w+>)?)`,
    String.raw`(?<repeat>[*+?]|\{${count}(?:,${count}?)?\})\??`,
    String.raw`\\Q(?<quoted>.*?)(?:\\E|$)`,
    String.raw`\[\^?\]?(?:\[:\^?[a-z]+:\]|\\.|[^\]\\])*\]`,
    String.raw`\\[pPx]\{[^}]*\}|\\[pP].|\\x..|\\[0-7]{1,3}|\\.|.`,
  ].join("|"),
  "gsu",
);

function anchorOf(text: string, flags: string): string | undefined {
  const byLine = flags.includes("m");
  if (text === "^") return byLine ? String.raw`(?:^|(?<=\n))` : "^";
  if (text === "$") return byLine ? String.raw`(?:$|(?=\n))` : "$";
  return { "\\A": "^", "\\z": "$", "\\b": "\\y", "\\B": "\\Y" }[text];
}

/** The characters that one part matches, as a bracket expression. */
function rangesOf(part: string, flags: string): string {
  // With NUL as an alternative, even a single letter compiles to ranges. No stored text has a NUL.
  const compiled = RE2JS.compile(`${flags && `(?${flags})`}${part}|\\x00`).re2();
  const { inst } = compiled.prog as { inst: { runes?: ArrayLike<number> }[] };
  const ends = Array.from(inst.find(({ runes }) => runes?.length)?.runes ?? []);
  const written = ends.map((end) => `\\U${end.toString(16).padStart(8, "0")}`);
  return `[${written.map((end, at) => (at % 2 === 1 ? `-${end}` : end)).join("")}]`;
}

function repeated(part: string, repeat: string): string {
  if (!repeat.startsWith("{")) return part + repeat;
  const [least = "", most = least] = repeat.slice(1, -1).split(",");
  const pieces = [];
  for (let done = 0; done < Number(most || least); done += largestCount) {
    const share = (total: string): number =>
      Math.min(largestCount, Math.max(0, Number(total) - done));
    pieces.push(`${part}{${share(least)},${share(most || least)}}`);
  }
  return pieces.join("") + (most === "" ? `${part}*` : "");
}

function withFlags(flags: string, change: string): string {
  const [set = "", cleared = ""] = change.split("-");
  return [..."ims"]
    .filter((flag) => (flags + set).includes(flag) && !cleared.includes(flag))
    .join("");
}

/** `choices` counts its repeats, alternatives and anchors, with each counted repeat written out. */
interface Part {
  text: string;
  choices: number;
}

function joined(parts: readonly Part[]): Part {
  return {
    text: `(?:${parts.map(({ text }) => text).join("")})`,
    choices: parts.reduce((total, { choices }) => total + choices, 0),
  };
}

function translate(expression: string): Part {
  const outer: (typeof group)[] = [];
  let group = { flags: "", parts: [] as Part[] };
  const add = (text: string, choices = 0): number => group.parts.push({ text, choices });
  for (const { 0: text, groups = {} } of expression.matchAll(token)) {
    const { flags = "", scope, open, repeat, quoted } = groups;
    const anchor = anchorOf(text, group.flags);
    if (scope === ")") group.flags = withFlags(group.flags, flags);
    else if (scope ?? open) {
      outer.push(group);
      group = { flags: withFlags(group.flags, flags), parts: [] };
    } else if (text === ")") {
      const inside = joined(group.parts);
      group = outer.pop() ?? group;
      group.parts.push(inside);
    } else if (repeat) {
      const last = joined(group.parts.splice(-1));
      const copies = Math.max(1, ...(repeat.match(/\d+/g) ?? []).map(Number));
      add(repeated(last.text, repeat), last.choices * copies + 1);
    } else if (quoted !== undefined) {
      for (const each of quoted) add(rangesOf(RE2JS.quote(each), group.flags));
    } else if (anchor) {
      // Outside a look-ahead, anchors in a row take exponential memory to compile.
      const isFirst = outer.length === 0 && group.parts.length === 0;
      add(isFirst && anchor === "^" ? anchor : `(?=${anchor})`, 1);
    } else if (text === "|") add(text, 1);
    else add(rangesOf(text, group.flags));
  }
  return joined(group.parts);
}

/** From `/pattern/flags` in RE2's syntax to what PostgreSQL's `~` takes, under the C collation. */
export function translatePattern(written: string): string {
  refusePast(limits.patternLength, written.length, "graphql.pattern-too-long");
  const [, body, flags] = /^\/(.*)\/([ims]*)$/s.exec(written) ?? [];
  if (body === undefined) throw new Problem("graphql.pattern-form", { pattern: written });
  const expression = flags ? `(?${flags})${body}` : body;
  const problem = expressionProblem(expression);
  if (problem) throw new Problem("graphql.pattern", { pattern: written, problem });
  const { text, choices } = translate(expression);
  if (choices > mostChoices) throw new Problem("graphql.too-complex");
  return text;
}
