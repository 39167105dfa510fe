import { deleteCalendar, putCalendar } from "@/lib/api/operations/calendars";
import { serve } from "@/lib/api/serve";

export const PUT = serve(putCalendar);
export const DELETE = serve(deleteCalendar);
