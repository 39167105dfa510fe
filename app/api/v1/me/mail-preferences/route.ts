import { getMailPreferences, putMailPreferences } from "@/lib/api/operations/notifications";
import { serve } from "@/lib/api/serve";

export const GET = serve(getMailPreferences);
export const PUT = serve(putMailPreferences);
