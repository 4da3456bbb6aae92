import { asProblem } from "@/lib/http/as-problem";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import type { Wording } from "@/lib/kernel/messages";
import type { ImportJob } from "../format";
import { faultLines, importFiles } from "./import-files";
import { importQuery } from "./options";
import { importRight, progressMediaType, type ImportEvent, type ImportResult } from "./schemas";
import { readUploads } from "./uploads";

export const importRoute = defineRoute({
  method: "POST",
  path: "/api/import",
  summary: "Imports the file in the body, or the files of a form, all or nothing",
  access: { right: importRight },
  query: importQuery,
  async handle({ plant, actor, query: { name, ...options }, request, wording }) {
    const sources = await readUploads(request, name);
    const run = (onProgress?: ImportJob["onProgress"]): Promise<ImportResult> =>
      importFiles(sources, { ...options, plant, actor, onProgress }, wording);
    if (request.headers.get("accept") === progressMediaType) return withProgress(run, wording);

    const result = await run();
    if (result.faults.total === 0) return result;
    const faults = faultLines(result, wording).join(" ");
    throw new Problem("transfer.refused", { faults }, { status: 422, details: result });
  },
});

/** The status is sent before the outcome is known, so the last line carries that. */
function withProgress(
  run: (onProgress: ImportJob["onProgress"]) => Promise<ImportResult>,
  wording: Wording,
): Response {
  let isHeard = true;
  const lines = new ReadableStream<string>({
    start(stream) {
      const send = (event: ImportEvent): void => {
        if (isHeard) stream.enqueue(`${JSON.stringify(event)}\n`);
      };
      void run((progress) => send({ progress }))
        .then(
          (result) => send({ result }),
          (error: unknown) => send({ error: wording.problem(asProblem(error, importRoute)) }),
        )
        .finally(() => isHeard && stream.close());
    },
    cancel() {
      isHeard = false;
    },
  });
  return new Response(lines.pipeThrough(new TextEncoderStream()), {
    headers: { "content-type": progressMediaType, "cache-control": "no-store, no-transform" },
  });
}
