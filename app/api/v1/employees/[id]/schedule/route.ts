import { getPersonSchedule, patchPersonSchedule } from "@/lib/api/operations/calendars";
import { serve } from "@/lib/api/serve";

export const GET = serve(getPersonSchedule);
export const PATCH = serve(patchPersonSchedule);
