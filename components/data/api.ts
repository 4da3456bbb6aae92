import type { ErrorBody } from "@/lib/kernel/errors";
import { deviceHeaders } from "@/lib/sync/client/storage";
import { oldLoginStore } from "./session";
import { tablet } from "./tablet";

/** The server's own refusal, already in words. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly body: ErrorBody,
  ) {
    super(body.message);
  }
}

/** No answer came, or what came was not Lotline's. */
export class Unreachable extends Error {}

/** The server words its answers in the language on screen, which may not be the browser's. */
export function fetchInLanguage(path: string, init: RequestInit): Promise<Response> {
  const headers = new Headers(init.headers);
  headers.set("accept-language", document.documentElement.lang);
  const credentials = oldLoginStore.get() ? "omit" : "same-origin";
  return fetch(path, { credentials, ...init, headers });
}

export async function api<Reply>(
  path: string,
  { body, ...init }: Omit<RequestInit, "body"> & { body?: unknown } = {},
): Promise<Reply> {
  const isFile = body instanceof Blob || body instanceof FormData;
  const sending = body !== undefined && {
    method: "POST",
    body: isFile ? body : JSON.stringify(body),
  };
  // Over plain HTTP there is no tablet. Elsewhere, a desk screen works even if storage does not.
  const device = isSecureContext ? await deviceHeaders(tablet.storage).catch(() => ({})) : {};
  const headers = { ...device, ...Object.fromEntries(new Headers(init.headers)) };
  let response: Response;
  let reply: unknown;
  try {
    response = await fetchInLanguage(path, { ...sending, ...init, headers });
    reply = await response.json();
  } catch {
    throw new Unreachable();
  }
  if (response.ok) return reply as Reply;
  const { error } = reply as { error?: ErrorBody };
  throw error && response.status !== 503 ? new ApiError(response.status, error) : new Unreachable();
}
