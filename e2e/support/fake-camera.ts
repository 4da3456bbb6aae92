import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { prepareZXingModule, writeBarcode } from "zxing-wasm/writer";

const [width, height] = [640, 480];

/** Writes a video for Chromium's fake camera: one frame, grey on grey, of a Code 128 barcode. */
export async function writeBarcodeVideo(file, text) {
  const wasm = createRequire(import.meta.url).resolve("zxing-wasm/writer/zxing_writer.wasm");
  prepareZXingModule({ overrides: { wasmBinary: readFileSync(wasm) } });
  const { symbol } = await writeBarcode(text, { format: "Code128" });

  const moduleWidth = 3;
  const left = Math.floor((width - symbol.width * moduleWidth) / 2);
  const frame = Buffer.alloc(width * height * 1.5, 128).fill(210, 0, width * height);
  for (let y = 160; y < 320; y++) {
    for (let x = 0; x < symbol.width * moduleWidth; x++) {
      if (symbol.data[Math.floor(x / moduleWidth)] === 0) frame[y * width + left + x] = 40;
    }
  }
  const header = `YUV4MPEG2 W${width} H${height} F10:1 Ip A1:1 C420jpeg\nFRAME\n`;
  writeFileSync(file, Buffer.concat([Buffer.from(header), frame]));
}

export function fakeCameraFlags(file) {
  return [
    "--use-fake-ui-for-media-stream",
    "--use-fake-device-for-media-stream",
    `--use-file-for-fake-video-capture=${file}`,
  ];
}
