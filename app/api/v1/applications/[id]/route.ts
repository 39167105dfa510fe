import { getOneApplication } from "@/lib/api/operations/applications";
import { serve } from "@/lib/api/serve";

export const GET = serve(getOneApplication);
