export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Paragraph {
  text: string;
  /** Its size beside the others. */
  scale: number;
}

export interface TextLine {
  text: string;
  x: number;
  baseline: number;
  size: number;
  /** The room that it has. */
  width: number;
}

const lineHeight = 1.22;
const shrinkStep = 0.93;

/** In ems, on the wide side, because the browser, the PDF and the printer each have their own font. */
export function estimateWidth(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[ .,:;'!|()/iljtfrI-]/.test(character)) width += 0.4;
    else if (/[^\u0020-\u052f]|[MWmw@%ÆŒЖМШЩЫЮФжшщыюф]/u.test(character)) width += 1;
    else width += /\p{Lu}/u.test(character) ? 0.76 : 0.64;
  }
  return width;
}

/** Sets paragraphs as large as the box allows. Text wraps and shrinks, and is never cut. */
export function fitText(paragraphs: Paragraph[], box: Box, largest: number): TextLine[] {
  for (let base = largest; ; base *= shrinkStep) {
    const lines: TextLine[] = [];
    let top = box.y;
    for (const { text, scale } of paragraphs) {
      // A little smaller on one line reads better than a code that is broken in two.
      const onOneLine = box.width / estimateWidth(text);
      const staysWhole = onOneLine >= base * Math.min(0.8 * scale, 1);
      const size = staysWhole ? Math.min(base * scale, onOneLine) : base * Math.min(scale, 1.2);
      for (const line of staysWhole ? [text] : wrap(text, box.width / size)) {
        lines.push({ text: line, x: box.x, baseline: top + size * 0.92, size, width: box.width });
        top += size * lineHeight;
      }
    }
    if (top <= box.y + box.height) return lines;
  }
}

function wrap(text: string, widthEms: number): string[] {
  const lines: string[] = [];
  let line = "";
  let width = 0;
  for (const word of text.split(/(?<=[ /-])/)) {
    for (const piece of estimateWidth(word) > widthEms ? word : [word]) {
      const more = estimateWidth(piece);
      if (line !== "" && width + more > widthEms) {
        lines.push(line);
        [line, width] = ["", 0];
      }
      line += piece;
      width += more;
    }
  }
  return [...lines, line];
}
