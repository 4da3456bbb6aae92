import { z } from "zod";
import { commandsRoute } from "@/lib/features/commands/submit";
import type { Access, Route } from "@/lib/http/route";
import { pascalCase, pointerTo, schemaAt, type JsonSchema } from "./components";
import { particulars, type Particulars } from "./particulars";

const json = (schema: JsonSchema): object => ({ "application/json": { schema } });
const named = (name: string): JsonSchema => ({ $ref: pointerTo(name) });
const file = { type: "string", contentMediaType: "application/octet-stream" };

/** A route as an OpenAPI operation, with the schemas that it refers to. */
export function operationOf(route: Route): {
  operation: object;
  schemas: Record<string, JsonSchema>;
} {
  const { method, path, summary, access, query, body } = route;
  const { answers, upload, headers = {} } = particulars[`${method} ${path}`] ?? {};
  const name = pascalCase(path.replace("/api/", "").replaceAll(":", "by-"));
  const operationId = method.toLowerCase() + name;
  const bodyName = route === commandsRoute ? "Commands" : `${pascalCase(operationId)}Body`;

  const parameters = [
    ...[...path.matchAll(/:(\w+)/g)].map(([, name]) => ({
      name,
      in: "path",
      required: true,
      schema: { type: "string" },
    })),
    ...(query ? queryParameters(query) : []),
    ...Object.entries(headers).map(([name, description]) => ({
      name,
      in: "header",
      description,
      schema: { type: "string" },
    })),
  ];
  const content = body ? json(named(bodyName)) : uploadContent(upload);
  return {
    operation: {
      operationId,
      tags: [path.split("/")[2]],
      summary,
      ...accessOf(access),
      parameters,
      requestBody: content && { required: true, content },
      responses: responsesOf(answers),
    },
    schemas: body ? { [bodyName]: schemaAt(pointerTo(bodyName), body) } : {},
  };
}

function queryParameters(query: z.ZodType): object[] {
  const object = query instanceof z.ZodPipe ? query.in : query;
  const fields = object instanceof z.ZodObject ? (object.shape as Record<string, z.ZodType>) : {};
  return Object.entries(fields).map(([name, field]) => ({
    name,
    in: "query",
    // JSON Schema alone takes a field that is preprocessed, as a repeatable one is, for optional.
    required: !field.safeParse(undefined).success,
    schema: schemaAt("#", field),
  }));
}

function uploadContent(upload: Particulars["upload"]): object | undefined {
  if (!upload) return undefined;
  const form = { type: "object", properties: { file: { type: "array", items: file } } };
  return {
    "application/octet-stream": { schema: file },
    ...(upload === "file or form" && { "multipart/form-data": { schema: form } }),
  };
}

function accessOf(access: Access): { description: string; security?: object[] } {
  if (access === "open") return { description: "Needs no login.", security: [] };
  if (access === "login") return { description: "Needs a token or a login." };
  if (access !== "tablet") return { description: `Needs the right \`${access.right}\`.` };
  return {
    description: "Needs a token, a login or a paired tablet.",
    security: [{ token: [] }, { session: [] }, { tablet: [] }],
  };
}

function responsesOf(answers: Particulars["answers"]): object {
  const stated = Object.entries(answers ?? {}).map(([status, name]): [string, object] => [
    status,
    { description: name, content: json(named(name)) },
  ]);
  const unstated = {
    description: "JSON, or the file that the summary names",
    content: { "*/*": {} },
  };
  return {
    ...(answers ? Object.fromEntries(stated) : { "2XX": unstated }),
    default: { description: "A refusal or a failure", content: json(named("Failure")) },
  };
}
