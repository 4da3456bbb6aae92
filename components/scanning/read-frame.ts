import { prepareZXingModule } from "zxing-wasm/reader";
import { readPicture } from "./read-picture";

// By default the library would fetch its WebAssembly from another host.
prepareZXingModule({ overrides: { locateFile: () => "/vendor/zxing_reader.wasm" } });

const canvas = document.createElement("canvas");

/** The barcodes in the video's current frame. */
export async function readFrame(video: HTMLVideoElement): Promise<string[]> {
  const { videoWidth: width, videoHeight: height } = video;
  const context = Object.assign(canvas, { width, height }).getContext("2d", {
    willReadFrequently: true,
  });
  if (!context || width === 0) return [];
  context.drawImage(video, 0, 0);
  return readPicture(context.getImageData(0, 0, width, height), { width, height });
}
