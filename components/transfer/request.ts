import type { ErrorBody } from "@/lib/kernel/errors";
import { ApiError, fetchInLanguage, Unreachable } from "../data/api";

/** For answers that are read as they arrive. A refusal is thrown, as `api` throws it. */
export async function request(path: string, init: RequestInit): Promise<Response> {
  const response = await fetchInLanguage(path, init).catch(unreachable);
  if (response.ok) return response;
  const { error } = (await response.json().catch(unreachable)) as { error?: ErrorBody };
  throw error && response.status !== 503 ? new ApiError(response.status, error) : new Unreachable();
}

export async function* chunksOf({ body }: Response): AsyncGenerator<Uint8Array<ArrayBuffer>> {
  const reader = body?.getReader();
  while (reader) {
    const { done, value } = await reader.read().catch(unreachable);
    if (done) return;
    yield value;
  }
}

function unreachable(): never {
  throw new Unreachable();
}
