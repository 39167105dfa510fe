import { postImport } from "@/lib/api/operations/files";
import { serve } from "@/lib/api/serve";

export const POST = serve(postImport);
