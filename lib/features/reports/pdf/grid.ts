import type { Pages } from "./pages";
import { colours, lineHeightOf, type TextStyle } from "./pen";

const padding = { x: 4, y: 3 };

export interface Box {
  text: string;
  width: number;
  style: TextStyle;
  right?: boolean;
  fill?: string;
}

/** A row of boxes with their text wrapped. */
export class GridRow {
  private readonly lines: string[][];
  private readonly lineHeight: number;
  private readonly lineCount: number;
  readonly height: number;

  constructor(
    private readonly pages: Pages,
    private readonly boxes: readonly Box[],
  ) {
    this.lines = boxes.map((box) => pages.pen.wrap(box.text, box.width - 2 * padding.x, box.style));
    this.lineHeight = Math.max(...boxes.map(({ style }) => lineHeightOf(style)));
    this.lineCount = Math.max(...this.lines.map(({ length }) => length));
    this.height = this.lineCount * this.lineHeight + 2 * padding.y;
  }

  /** A row moves whole to the next page, unless it is so tall that it is better split. */
  draw({ ruled = false, heading }: { ruled?: boolean; heading?: GridRow } = {}): void {
    const { pages } = this;
    const turn = (): void => {
      pages.turn();
      heading?.draw();
    };
    if (this.height > pages.room && this.height < pages.height / 3) turn();
    for (let from = 0; from < this.lineCount;) {
      const fitting = Math.floor((pages.room - 2 * padding.y) / this.lineHeight);
      const to = Math.min(this.lineCount, from + Math.max(fitting, 0));
      if (to > from) this.drawLines(from, to);
      if (to < this.lineCount) turn();
      from = to;
    }
    if (ruled) pages.rule(pages.y, colours.rule);
  }

  private drawLines(from: number, to: number): void {
    const { pages } = this;
    const height = (to - from) * this.lineHeight + 2 * padding.y;
    let left = pages.left;
    this.boxes.forEach(({ width, style, right, fill }, column) => {
      if (fill) pages.document.rect(left, pages.y, width, height).fill(fill);
      this.lines[column]?.slice(from, to).forEach((line, index) => {
        const x = right ? width - padding.x - pages.pen.measure(line, style) : padding.x;
        pages.pen.draw(line, left + x, pages.y + padding.y + index * this.lineHeight, style);
      });
      left += width;
    });
    pages.y += height;
  }
}
