import type { ErrorBody } from "@/lib/kernel/errors";
import { deviceHeaders } from "@/lib/sync/client/storage";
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
  return fetch(path, { ...init, headers });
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
  // A desk screen works even where the browser's storage does not.
  const device = await deviceHeaders(tablet.storage).catch(() => ({}));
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
