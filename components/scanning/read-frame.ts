import { prepareZXingModule, readBarcodes } from "zxing-wasm/reader";

// By default the library would fetch its WebAssembly from another host.
prepareZXingModule({ overrides: { locateFile: () => "/vendor/zxing_reader.wasm" } });

const canvas = document.createElement("canvas");

/** The text of a barcode in the video's current frame, if there is one. */
export async function readFrame(video: HTMLVideoElement): Promise<string | undefined> {
  const { videoWidth: width, videoHeight: height } = video;
  const context = Object.assign(canvas, { width, height }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!context || width === 0) return undefined;
  context.drawImage(video, 0, 0);
  const [found] = await readBarcodes(context.getImageData(0, 0, width, height), {
    maxNumberOfSymbols: 1,
    textMode: "Plain",
  });
  return found?.text;
}
