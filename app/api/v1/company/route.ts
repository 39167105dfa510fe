import { getCompany, patchCompany } from "@/lib/api/operations/organisation";
import { serve } from "@/lib/api/serve";

export const GET = serve(getCompany);
export const PATCH = serve(patchCompany);
