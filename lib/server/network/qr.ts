const quietModules = 4;

export async function qrSvg(text: string): Promise<string> {
  const { toSVG } = await import("bwip-js/node");
  const look = { scale: 1, padding: 2 * quietModules, backgroundcolor: "FFFFFF" };
  return toSVG({ bcid: "qrcode", text, ...look });
}

/** Two modules to a character. A terminal is told black on white, whatever its own colours. */
export async function qrLines(text: string, isTerminal: boolean): Promise<string[]> {
  const { default: bwip } = await import("bwip-js/node");
  const [symbol] = bwip.raw("qrcode", text);
  if (!symbol || !("pixs" in symbol)) throw new Error(`No QR code was made for ${text}`);
  const { pixs, pixx: size } = symbol;
  const dark = (x: number, y: number): number =>
    x < 0 || x >= size ? 0 : (pixs[y * size + x] ?? 0);

  const lines: string[] = [];
  for (let y = -quietModules; y < size + quietModules; y += 2) {
    let line = "";
    for (let x = -quietModules; x < size + quietModules; x++) {
      line += " ▀▄█".charAt(dark(x, y) + 2 * dark(x, y + 1));
    }
    lines.push(isTerminal ? `\u001b[30;107m${line}\u001b[0m` : line);
  }
  return lines;
}
