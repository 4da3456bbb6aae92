import { readFile, writeFile } from "node:fs/promises";
import { cpus, totalmem, type } from "node:os";
import { format } from "prettier";
import type { Figure } from "./case";

const page = "docs/performance.md";
const figuresSection = /(?<=^## Figures\n\n).*?(?=\n## )/ms;

const { format: threeDigits } = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export function describeMachine(): string {
  const processors = `${cpus().length} cores (${cpus()[0]?.model.trim()})`;
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
  return `Measured on ${processors}, ${memory}, ${type()}, Node.js ${process.versions.node}.`;
}

/** A Markdown table, aligned so that it also reads well in a terminal. */
export function figureTable(figures: readonly Figure[]): Promise<string> {
  const heading = ["Work", "Lotline", "Baseline", "Ratio", "Target", "Result"];
  const rows = [heading, heading.map(() => "-"), ...figures.map(cellsOf)];
  return format(rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n"), { parser: "markdown" });
}

export async function saveFigures(report: string): Promise<void> {
  const text = await readFile(page, "utf8");
  if (!figuresSection.test(text)) throw new Error(`${page} has no section "Figures" to replace`);
  await writeFile(
    page,
    text.replace(figuresSection, () => report),
  );
}

function cellsOf(figure: Figure): string[] {
  const { work, value, unit, baseline } = figure;
  const verdict = verdictOn(figure);
  return [
    work,
    `${threeDigits(value)} ${unit}`,
    baseline ? `${threeDigits(baseline.value)} ${unit}, ${baseline.name}` : "",
    ratioOf(figure),
    ...(verdict ? [verdict.target, verdict.isMet ? "met" : "**missed**"] : ["", ""]),
  ];
}

function ratioOf({ value, baseline, target }: Figure): string {
  if (!baseline) return "";
  return target && "timesFaster" in target
    ? `${threeDigits(baseline.value / value)}× faster`
    : `${threeDigits(value / baseline.value)}×`;
}

function verdictOn(figure: Figure): { target: string; isMet: boolean } | undefined {
  const { work, value, unit, baseline, target } = figure;
  if (!target) return undefined;
  if ("under" in target) {
    return { target: `under ${target.under} ${unit}`, isMet: value < target.under };
  }
  if (!baseline) throw new Error(`"${work}" has a ratio as its target, but no baseline`);
  const ratio = value / baseline.value;
  return "atMostTimes" in target
    ? { target: `at most ${target.atMostTimes}×`, isMet: ratio <= target.atMostTimes }
    : { target: `${target.timesFaster}× faster`, isMet: 1 / ratio >= target.timesFaster };
}
