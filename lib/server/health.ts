import { defineRoute } from "@/lib/http/route";

export const healthRoute = defineRoute({
  method: "GET",
  path: "/api/health",
  summary: "Says whether the server and its database are up",
  access: "open",
  handle: ({ plant }) =>
    plant.database.raw("select 1").then(
      () => ({ status: "up" }),
      () => Response.json({ status: "down" }, { status: 503 }),
    ),
});
