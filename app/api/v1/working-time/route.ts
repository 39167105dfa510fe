import { getWorkingTimeRules, patchWorkingTimeRules } from "@/lib/api/operations/attendance";
import { serve } from "@/lib/api/serve";

export const GET = serve(getWorkingTimeRules);
export const PATCH = serve(patchWorkingTimeRules);
