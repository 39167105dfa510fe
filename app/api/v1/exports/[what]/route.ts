import { getExport } from "@/lib/api/operations/files";
import { serve } from "@/lib/api/serve";

export const GET = serve(getExport);
