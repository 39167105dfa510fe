import { getReminderSettings, putReminderSettings } from "@/lib/api/operations/notifications";
import { serve } from "@/lib/api/serve";

export const GET = serve(getReminderSettings);
export const PUT = serve(putReminderSettings);
