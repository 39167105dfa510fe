import { problemResponse } from "@/lib/api/problem";
import { Refusal } from "@/lib/refusal";

/** A program is told of a wrong address in JSON, not with a page. */
function notFound(): Response {
  return problemResponse(new Refusal("not_found"), "en");
}

export {
  notFound as DELETE,
  notFound as GET,
  notFound as PATCH,
  notFound as POST,
  notFound as PUT,
};
