import { getCalendarDays } from "@/lib/api/operations/calendars";
import { serve } from "@/lib/api/serve";

export const GET = serve(getCalendarDays);
