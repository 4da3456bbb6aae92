import { buffer } from "node:stream/consumers";
import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { labelsAsPdf } from "./pdf";

const layout = { type: "lot", widthMm: 100, heightMm: 50, symbology: "datamatrix", fields: [] };
const pdfOf = (labels) => labelsAsPdf({ layout, copies: 1 }, labels, {});

/** The letters that the PDF's font maps back to Unicode. */
async function lettersOn(name) {
  const pdf = (await buffer(pdfOf([{ values: { name } }]))).toString("latin1");
  const streams = [...pdf.matchAll(/\nstream\n(.*?)\nendstream/gs)].map(([, data]) =>
    inflateSync(Buffer.from(data, "latin1")).toString("latin1"),
  );
  const [, ranges] = streams.join("").match(/beginbfrange.*?\[(.*?)\]/s);
  const codes = ranges.match(/[0-9a-f]{4}/g).map((hex) => parseInt(hex, 16));
  return String.fromCharCode(...codes.filter(Boolean));
}

test.each([
  ["Łódź", "Łódź"],
  ["Партия", "Партия"],
  ["Δοκιμή", "Δοκιμή"],
  ["苺", "[U+82FA]"],
])("%s is printed as %s", async (name, shown) => {
  expect(await lettersOn(name)).toBe(shown);
});

test("pages are handed on as they are made", async () => {
  let asked = 0;
  function* labels() {
    while (asked < 1_000) yield { values: { name: `S${++asked}` } };
  }
  let text = "";
  for await (const chunk of pdfOf(labels())) {
    text += Buffer.from(chunk).toString("latin1");
    if (text.match(/\/MediaBox/g)?.length >= 5) break;
  }
  // A page is written when the next one is begun.
  expect(asked).toBeLessThanOrEqual(6);
});
