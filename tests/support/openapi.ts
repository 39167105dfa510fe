import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { openApiDocument } from "@/lib/api/openapi";

interface Described {
  content?: Record<string, { schema?: object }>;
}

const document = openApiDocument() as {
  paths: Record<string, Record<string, { responses: Record<string, Described> }>>;
  components: { responses: { Problem: Described } };
};
const ajv = addFormats(new Ajv2020({ strict: false }));

/** A path without parameters wins over one with them, as in the router. */
function responsesOf(method: string, address: string): Record<string, Described> | undefined {
  const [path = ""] = address.split("?");
  const matches = (template: string): boolean =>
    new RegExp(`^${template.replace(/\{\w+\}/g, "[^/]+")}$`).test(path);
  const template = path in document.paths ? path : Object.keys(document.paths).find(matches);
  return document.paths[template ?? ""]?.[method.toLowerCase()]?.responses;
}

/** Throws unless the document describes this status, this media type and this body. */
export function assertDocumented(
  method: string,
  path: string,
  response: Response,
  body: unknown,
): void {
  const fail = (why: string): never => {
    throw new Error(`${method} ${path} answered ${response.status}, and ${why}.`);
  };
  if (path === "/openapi.json" || response.status === 405) return;
  const described = response.ok
    ? responsesOf(method, path)?.[response.status]
    : document.components.responses.Problem;
  if (!described) return fail("the OpenAPI document does not say that it can");
  if (!described.content) return;

  const [type = ""] = (response.headers.get("content-type") ?? "").split(";");
  const media = described.content[type] ?? fail(`the OpenAPI document does not list ${type}`);
  if (media.schema && !ajv.validate(media.schema, body)) fail(ajv.errorsText());
}
