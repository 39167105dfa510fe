import { openApiDocument } from "@/lib/api/openapi";

// It describes the software and holds no data, so it is public, and made once in the build.
export const dynamic = "force-static";

export function GET(): Response {
  return Response.json(openApiDocument());
}
