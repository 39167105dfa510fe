import { putCalendarYear } from "@/lib/api/operations/calendars";
import { serve } from "@/lib/api/serve";

export const PUT = serve(putCalendarYear);
