// The web server sets both on every request, over whatever the caller sent.
export const originHeader = "x-lotline-origin";
export const callerHeader = "x-lotline-caller";

/** The origin as the browser knows it, which behind a proxy is not the server's own. */
export function outsideOrigin({ headers, url }: Request): string {
  return headers.get(originHeader) ?? new URL(url).origin;
}

/** The network address that a request came from. Empty where no web server stands in front. */
export function callerAddress({ headers }: Request): string {
  return headers.get(callerHeader) ?? "";
}
