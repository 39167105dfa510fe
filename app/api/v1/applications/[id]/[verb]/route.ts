import { postVerbs } from "@/lib/api/operations/applications";
import { serveOneOf } from "@/lib/api/serve";

export const POST = serveOneOf(postVerbs, "verb");
