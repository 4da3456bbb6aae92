import type { Progress } from "@/lib/exchange/report";
import type { ReadOptions } from "@/lib/exchange/tables/table";
import {
  progressMediaType,
  type Detection,
  type ImportEvent,
  type ImportResult,
} from "@/lib/exchange/transfer/schemas";
import { api, ApiError, Unreachable } from "../../data/api";
import { chunksOf, request } from "../request";

/** What the user has settled about a file. */
export interface Settings extends ReadOptions {
  kind?: string;
}

function queryOf({ map = {}, ...settings }: Settings & { dryRun?: boolean }): string {
  const given = Object.entries(settings).filter(([, value]) => value);
  return new URLSearchParams([
    ...given.map(([name, value]) => [name, String(value)]),
    ...Object.entries(map).map(([field, columns]) => ["map", `${field}=${columns}`]),
  ]).toString();
}

function formOf(files: readonly File[]): FormData {
  const form = new FormData();
  for (const file of files) form.append("file", file);
  return form;
}

export function inspect(file: File, settings: Settings, signal: AbortSignal): Promise<Detection> {
  return api(`/api/import/inspect?${queryOf(settings)}`, { body: formOf([file]), signal });
}

export async function sendFiles(
  files: readonly File[],
  settings: Settings & { dryRun: boolean },
  onProgress: (progress: Progress) => void,
): Promise<ImportResult> {
  const response = await request(`/api/import?${queryOf(settings)}`, {
    method: "POST",
    headers: { accept: progressMediaType },
    body: formOf(files),
  });
  const decoder = new TextDecoder();
  let rest = "";
  for await (const chunk of chunksOf(response)) {
    const lines = (rest + decoder.decode(chunk, { stream: true })).split("\n");
    rest = lines.pop() ?? "";
    for (const event of lines.map((line) => JSON.parse(line) as ImportEvent)) {
      if ("result" in event) return event.result;
      if ("error" in event) throw new ApiError(response.status, event.error);
      onProgress(event.progress);
    }
  }
  throw new Unreachable();
}
