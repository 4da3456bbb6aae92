import { begun } from "@/lib/db/stream";
import { streamResponse } from "@/lib/features/reports/stream";
import type { Exporter } from "../format";
import type { TableFormat } from "../tables/catalogue";
import { tableFileTypes } from "../tables/write";

type FileType = Exporter["formats"][number];

const nameLength = 80;

/** Only the letters and digits of `title` reach the file's name. */
export async function download(
  chunks: AsyncGenerator<Uint8Array>,
  title: string,
  { extension, mediaType }: FileType,
): Promise<Response> {
  const words = title.match(/[\p{L}\p{N}]+/gu) ?? [];
  const name = encodeURIComponent([...words.join("-")].slice(0, nameLength).join(""));
  return streamResponse(await begun(chunks), {
    "content-type": mediaType,
    "content-disposition": `attachment; filename*=UTF-8''${name}.${extension}`,
  });
}

export function downloadTable(
  chunks: AsyncGenerator<Uint8Array>,
  title: string,
  format: TableFormat,
): Promise<Response> {
  return download(chunks, title, tableFileTypes.find(({ name }) => name === format) as FileType);
}
