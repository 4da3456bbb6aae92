import { readBarcodes, type ReadResult } from "zxing-wasm/reader";

/** This share of the picture, along each edge, shows neighbours and not what is aimed at. */
const margin = 0.1;

interface Size {
  width: number;
  height: number;
}

function isAimedAt({ position }: ReadResult, { width, height }: Size): boolean {
  const { topLeft, bottomRight } = position;
  const centre = [
    (topLeft.x + bottomRight.x) / 2 / width,
    (topLeft.y + bottomRight.y) / 2 / height,
  ];
  return centre.every((share) => share >= margin && share <= 1 - margin);
}

/** Every barcode that is aimed at, with its symbology identifier if it holds GS1 data. */
export async function readPicture(picture: ImageData | Uint8Array, size: Size): Promise<string[]> {
  const found = await readBarcodes(picture, { maxNumberOfSymbols: 4, textMode: "Plain" });
  const scans = found
    .filter((barcode) => isAimedAt(barcode, size))
    .map(({ symbologyIdentifier, contentType, text }) =>
      contentType === "GS1" ? symbologyIdentifier + text : text,
    );
  return [...new Set(scans)];
}
