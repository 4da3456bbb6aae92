import type { answers } from "./answers";

/** What a route's definition does not say. A route that needs none of it is described all the same. */
export interface Particulars {
  /** Its JSON answers, by status. */
  answers?: Record<number, keyof typeof answers>;
  /** Its body is a file. */
  upload?: "file" | "file or form";
  headers?: Record<string, string>;
}

export const particulars: Record<string, Particulars> = {
  "GET /api/health": { answers: { 200: "Health", 503: "Health" } },
  "POST /api/commands": { answers: { 200: "Results" } },
  "GET /api/lots": { answers: { 200: "Lots" } },
  "GET /api/trace": { answers: { 200: "Trace" } },
  "GET /api/recall": { answers: { 200: "Recall" } },
  "POST /api/barcodes/parse": { answers: { 200: "Scan" } },
  "GET /api/resources/:id": { answers: { 200: "Resource" } },
  "PUT /api/resources/:id": {
    answers: { 200: "Resource" },
    headers: {
      "If-Match": "The ETag last read, where the body has no version",
      "Idempotency-Key": "A UUID. Sending it again gives the first answer",
    },
  },
  "GET /api/resources/:id/lock-status": { answers: { 200: "LockStatus" } },
  "POST /api/import": { answers: { 200: "ImportReport" }, upload: "file or form" },
  "POST /api/attachments": { upload: "file" },
  "POST /api/instructions/pictures": { upload: "file" },
  "POST /api/sync/import": { upload: "file" },
};
