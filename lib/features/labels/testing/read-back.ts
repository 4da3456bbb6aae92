import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

const wasm = createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm");
prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });

/** Reads the barcode that dark rectangles `[x, y, width, height]` make on a white label. */
export async function readBack(width, height, rectangles) {
  const data = new Uint8ClampedArray(width * height * 4).fill(255);
  for (const [x, y, across, down] of rectangles) {
    if (x < 0 || y < 0 || x + across > width || y + down > height) {
      throw new Error("The barcode runs off the label");
    }
    for (let row = y; row < y + down; row++) {
      data.fill(0, (row * width + x) * 4, (row * width + x + across) * 4);
    }
  }
  const [found] = await readBarcodes(
    { data, width, height },
    { formats: ["Code128", "DataMatrix"], maxNumberOfSymbols: 1 },
  );
  return found && { symbology: found.symbologyIdentifier, text: found.text };
}
