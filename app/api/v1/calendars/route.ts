import { getCalendars } from "@/lib/api/operations/calendars";
import { serve } from "@/lib/api/serve";

export const GET = serve(getCalendars);
