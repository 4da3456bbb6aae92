import type { Plant } from "@/lib/engine/plant";
import { sessionCookie } from "@/lib/features/identity/authenticate";
import { defineRoute, type Route } from "@/lib/http/route";
import { deviceHeader } from "@/lib/kernel/device";
import { version } from "@/package.json";
import { answers } from "./answers";
import { commandSchemas } from "./commands";
import { pointerTo, schemaAt, type JsonSchema } from "./components";
import { operationOf } from "./operation";

/** `listRoutes` is asked at the first request, since this route is among those that it gives. */
export function openApiRoute(listRoutes: () => readonly Route[]): Route {
  const documents = new WeakMap<Plant["engine"], object>();
  return defineRoute({
    method: "GET",
    path: "/api/openapi.json",
    summary: "Describes every route and command in OpenAPI 3.1",
    access: "login",
    handle({ plant }) {
      const document = documents.get(plant.engine) ?? documentOf(listRoutes(), plant);
      documents.set(plant.engine, document);
      return document;
    },
  });
}

function documentOf(routes: readonly Route[], plant: Plant): object {
  const paths: Record<string, Record<string, object>> = {};
  const schemas: Record<string, JsonSchema> = {};
  for (const route of routes) {
    const described = operationOf(route);
    const path = route.path.replace(/:(\w+)/g, "{$1}");
    paths[path] = { ...paths[path], [route.method.toLowerCase()]: described.operation };
    Object.assign(schemas, described.schemas);
  }
  for (const [name, answer] of Object.entries(answers)) {
    schemas[name] = schemaAt(pointerTo(name), answer);
  }
  // The engine's list has the plant's own commands too, and the fields that extensions add.
  Object.assign(schemas, commandSchemas([...plant.engine.commands.values()], plant.wording()));

  return {
    openapi: "3.1.0",
    info: { title: "Lotline", version },
    servers: [{ url: "/" }],
    security: [{ token: [] }, { session: [] }],
    paths,
    components: {
      schemas,
      securitySchemes: {
        token: { type: "http", scheme: "bearer", description: "From `lotline token`" },
        session: { type: "apiKey", in: "cookie", name: sessionCookie },
        tablet: { type: "apiKey", in: "header", name: deviceHeader },
      },
    },
  };
}
