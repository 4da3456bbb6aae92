import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { prepareZXingModule } from "zxing-wasm/reader";
import { parseGs1, toBracketed } from "@/lib/features/barcodes/gs1";
import { hasReferenceData, referenceFile } from "@/lib/testing/reference-data";
import { readPicture } from "./read-picture";
import { watchSightings } from "./sightings";

/** The collection writes DataBar as a bare GTIN, and DataBar Expanded with brackets. */
function asListed(scan, format) {
  if (format === "DATABAR") return parseGs1(scan).fields[0].value;
  if (format.startsWith("DATABAR")) return toBracketed(parseGs1(scan).fields);
  return scan.replace(/^\]C1/, "");
}

test.skipIf(!hasReferenceData)("photographs of barcodes give no wrong read", async () => {
  const wasm = createRequire(import.meta.url).resolve("zxing-wasm/reader/zxing_reader.wasm");
  prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });
  const read = (file) => readFileSync(referenceFile("barcode-images", file));
  const outcomes = { right: [], asked: [], unread: [], wrong: [] };
  for (const { file, format, text } of JSON.parse(read("index.json").toString())) {
    const png = read(file);
    const size = { width: png.readUInt32BE(16), height: png.readUInt32BE(20) };
    const texts = (await readPicture(png, size)).map((scan) => asListed(scan, format));
    if (texts.length === 0) outcomes.unread.push(file);
    else if (!texts.includes(text)) outcomes.wrong.push(file);
    else outcomes[texts.length === 1 ? "right" : "asked"].push(file);
  }
  expect(outcomes.wrong).toEqual([]);
  // This picture is of one QR code inside another.
  expect(outcomes.asked).toEqual(["qrcode-2/16.png"]);
  expect(outcomes.right.length).toBeGreaterThanOrEqual(100);
});

test("a barcode that stays in sight counts once, and again after it has been away", () => {
  const newIn = watchSightings();
  const frames = [["A"], ["A"], [], ["A"], ["B"], [], [], ["A"]];
  expect(frames.map((scans, second) => newIn(scans, second * 1_000).join())).toEqual([
    "A",
    "",
    "",
    "",
    "B",
    "",
    "",
    "A",
  ]);
});
