import { useEffect } from "react";
import { contentOnTablet } from "@/lib/features/signatures/client/content";
import type { Content } from "@/lib/features/signatures/content";
import { requestTable, type RequestRow } from "@/lib/features/signatures/replica";
import type { SignatureRequest, SigningSheet } from "@/lib/features/signatures/schemas";
import { Unreachable } from "../data/api";
import { useIsOnline, useView } from "../data/tablet";
import { useApi, type ApiQuery } from "../data/use-api";

/** A request and its content, and how it can be signed at this moment. */
export type Sheet = { content: Content } & (
  | { via: "server"; request: SignatureRequest; fingerprint: string }
  | { via: "tablet"; request: RequestRow }
  // The tablet is about to send it, or it can only be read until the server is back.
  | { via: "syncing" | "nothing"; request: SignatureRequest }
);

export function useSheet(id: string): { sheet?: Sheet; query: ApiQuery<SigningSheet> } {
  const isOnline = useIsOnline();
  const local = useView(
    async (view) => {
      const request = await view.get(requestTable, id);
      return { request, content: request && (await contentOnTablet(view, request)) };
    },
    [id],
  );
  const { request, content } = local ?? {};
  const asksServer = local !== undefined && !request?.pending;
  // The record must not change under the eyes of someone who is signing it.
  const query = useApi<SigningSheet>(asksServer ? `/api/signature-requests/${id}` : null, {
    live: false,
  });

  const { refetch } = query;
  const progress = request && `${request.state} ${request.slots.filter((s) => s.signature).length}`;
  useEffect(() => {
    if (asksServer && isOnline) void refetch({ cancelRefetch: false });
  }, [asksServer, isOnline, progress, refetch]);

  const { body, savedAt } = query.data ?? {};
  const isCutOff = !isOnline || savedAt !== undefined || query.error instanceof Unreachable;
  if (body && !isCutOff && query.isFetchedAfterMount) {
    return { query, sheet: { via: "server", ...body } };
  }
  if (request && content && (isCutOff || !query.error)) {
    return { query, sheet: { via: isCutOff ? "tablet" : "syncing", request, content } };
  }
  return { query, sheet: body && isCutOff ? { ...body, via: "nothing" } : undefined };
}
