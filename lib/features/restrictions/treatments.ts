/**
 * How a route serves a reader who lacks a tag that is in use. One that is not listed here refuses
 * them, so a new route cannot leak by being forgotten.
 */
export type Treatment =
  /** It holds nothing about lots. */
  | "free"
  /** Its own queries leave out or mask the lots of `lacks`. */
  | "hides"
  /** The same, and it is refused if its request names a hidden record. */
  | "about"
  /** It is refused if its request or its answer names a hidden record. */
  | "whole"
  /** The same, but an entry of one of its lists that names a hidden record is left out. */
  | "list"
  /** It answers commands. An answer that names a hidden record keeps only its status. */
  | "commands"
  /** The same for a tablet's work, which is never refused for naming a hidden lot: it happened. */
  | "sync";

const routesBy: Record<Treatment, string> = {
  free: `
    GET /api/session, POST /api/session/acceptance, POST /api/session/activity
    POST /api/session/password, POST /api/logout, GET /api/command-types, GET /api/metrics
    GET /api/status, GET /api/archive, GET /api/archive/runs
    GET /api/accounts, GET /api/roles, POST /api/tokens, POST /api/password-resets
    GET /api/security-settings, GET /api/alerts/recipients, GET /api/openapi.json, GET /api/backups
    POST /api/keys, POST /api/keys/check-in, POST /api/keys/session, POST /api/signature-proofs
    GET /api/devices, POST /api/devices/codes, POST /api/devices/pair-directly
    POST /api/devices/pair-sample, POST /api/devices/rejoin, POST /api/sync/resend
    GET /api/sync/events, POST /api/barcodes/parse, GET /api/graphql/schema
    GET /api/plant/people, GET /api/plant/progress, GET /api/stock/people, GET /api/storage
    GET /api/bills, GET /api/orders, GET /api/revisions/:kind/:code, GET /api/labels/setup
    GET /api/scenarios, GET /api/scenarios/records/:kind, GET /api/audit/review-rule
    POST /api/import/inspect, GET /api/import/templates/:kind, POST /api/lists/file
    GET /api/instructions/pictures/:sha256, POST /api/instructions/pictures`,
  hides: `
    GET /api/lots, GET /api/lots/expiring, GET /api/stock, GET /api/runs
    GET /api/trace, GET /api/trace/view, GET /api/trace/rows, GET /api/trace/export
    POST /api/graphql, GET /api/trace/groups, GET /api/export, GET /api/export/:name, POST /api/export/:name`,
  about: "GET /api/lots/steps",
  whole: `
    GET /api/runs/:id, GET /api/runs/:id/details, GET /api/runs/:id/corrections
    GET /api/runs/:id/sign-off, GET /api/signature-requests/:id
    GET /api/lots/tags, GET /api/lot-state, GET /api/progress, GET /api/properties
    GET /api/attachments, GET /api/attachments/:id, POST /api/attachments
    GET /api/labels/jobs/:id, GET /api/labels/jobs/:id/pdf
    GET /api/resources/:id, PUT /api/resources/:id, GET /api/resources/:id/lock-status`,
  list: `
    GET /api/lots/shipments, GET /api/holds, GET /api/commands
    GET /api/trace/recent, GET /api/signature-requests, GET /api/signatures
    GET /api/labels/jobs, GET /api/resources, GET /api/alerts`,
  commands: "POST /api/commands",
  sync: "POST /api/sync/push, GET /api/sync/pull",
};

/** By method and path. */
export const treatments = new Map(
  Object.entries(routesBy).flatMap(([treatment, routes]) =>
    routes
      .trim()
      .split(/\s*[,\n]\s*/)
      .map((route) => [route, treatment as Treatment] as const),
  ),
);
