import { z } from "zod";
import { pageLimitSchema } from "@/lib/http/query";
import { defineRoute } from "@/lib/http/route";
import { Problem } from "@/lib/kernel/errors";
import { limits } from "@/lib/kernel/limits";
import { decode } from "./decoding/decode";
import { unwrap } from "./decoding/unwrap";
import { setupFrom, type SetupRow } from "./replica";
import type { ScanLogPage } from "./schemas";
import listScans from "./sql/list-scans.sql";
import setupFeed from "./sql/setup-feed.sql";

export const parseRoute = defineRoute({
  method: "POST",
  path: "/api/barcodes/parse",
  summary: "Reads a scan as GS1 data, and by the plant's own patterns and rules",
  access: "login",
  body: z.strictObject({ text: z.string() }),
  async handle({ plant, body }) {
    const rows = await plant.database.rows<{ value: SetupRow }>(setupFeed, {});
    const setup = setupFrom(rows.map(({ value }) => value));
    const text = unwrap(body.text, setup.settings);
    const decoded = await decode(text, setup, { expectsGs1: true });
    const { fields, unmatched, error, meanings } = decoded;
    if (error) {
      const details = { ...error.values, fields, unmatched: unmatched.slice(0, limits.scanLength) };
      throw new Problem(error.code, error.values, { status: 422, details });
    }
    const matches = meanings.filter(({ source }) => source === "rule" || source === "patterns");
    const otherReadings = meanings.flatMap((each) =>
      each.source === "mended" ? [each.fields] : [],
    );
    return {
      fields,
      ...(fields.length === 0 && { text: decoded.text, values: decoded.values, matches }),
      ...(otherReadings.length > 0 && { otherReadings }),
    };
  },
});

export const logRoute = defineRoute({
  method: "GET",
  path: "/api/barcodes/log",
  summary: "Lists the scans that were checked against the plant's rules, newest first",
  access: { right: "plant.define" },
  query: z.strictObject({
    cursor: z
      .string()
      .regex(/^\d{1,18}$/, "expected the `next` of an earlier page")
      .optional(),
    limit: pageLimitSchema,
  }),
  async handle({ plant, query: { cursor = null, limit } }): Promise<ScanLogPage> {
    const found = await plant.database.rows<ScanLogPage["scans"][number]>(listScans, {
      cursor,
      limit: limit + 1,
    });
    const scans = found.slice(0, limit);
    return { scans, next: found.length > limit ? (scans.at(-1)?.id ?? null) : null };
  },
});
