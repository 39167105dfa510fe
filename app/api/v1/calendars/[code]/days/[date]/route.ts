import { deleteCalendarDay, putCalendarDay } from "@/lib/api/operations/calendars";
import { serve } from "@/lib/api/serve";

export const PUT = serve(putCalendarDay);
export const DELETE = serve(deleteCalendarDay);
