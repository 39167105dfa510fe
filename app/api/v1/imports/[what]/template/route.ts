import { getImportTemplate } from "@/lib/api/operations/files";
import { serve } from "@/lib/api/serve";

export const GET = serve(getImportTemplate);
