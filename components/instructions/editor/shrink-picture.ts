import { limits } from "@/lib/kernel/limits";

const longestSidePx = 1280;

/** Redraws a photo as a JPEG that is small enough for every tablet to keep. Rejects if no picture. */
export async function shrinkPicture(file: Blob): Promise<Blob> {
  const image = await createImageBitmap(file);
  const whole = Math.min(1, longestSidePx / Math.max(image.width, image.height));
  for (let scale = whole; ; scale *= 0.75) {
    const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
    const canvas = new OffscreenCanvas(width, height);
    const pen = canvas.getContext("2d") as OffscreenCanvasRenderingContext2D;
    // JPEG has no transparency, and would turn it black.
    pen.fillStyle = "white";
    pen.fillRect(0, 0, width, height);
    pen.drawImage(image, 0, 0, width, height);
    const picture = await canvas.convertToBlob({ type: "image/jpeg", quality: 0.85 });
    if (picture.size <= limits.pictureBytes) return picture;
  }
}
