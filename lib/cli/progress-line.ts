import { performance } from "node:perf_hooks";

const barWidth = 24;
const redrawMs = 100;
/** Into a file or pipe, a short job prints nothing and a long one a line now and then. */
const logEveryMs = 10_000;

export interface ProgressLine {
  show(label: string, share?: number): void;
  clear(): void;
}

/** Progress on standard error: one line that redraws itself on a terminal. */
export function progressLine(): ProgressLine {
  const { stderr } = process;
  let last = { label: "", at: performance.now() };
  return {
    show(label, share) {
      const waitedMs = performance.now() - last.at;
      const isNewStage = share !== undefined && label !== last.label;
      if (stderr.isTTY ? waitedMs < redrawMs && !isNewStage : waitedMs < logEveryMs) return;
      last = { label, at: performance.now() };
      const text = share === undefined ? label : `${label} ${bar(share)}`;
      stderr.write(stderr.isTTY ? `\r\x1b[K${text}` : `${text}\n`);
    },
    clear() {
      if (stderr.isTTY && last.label) stderr.write("\r\x1b[K");
    },
  };
}

function bar(share: number): string {
  const filled = "#".repeat(Math.round(Math.min(1, share) * barWidth));
  return `[${filled.padEnd(barWidth, "-")}] ${Math.floor(share * 100)}%`;
}
