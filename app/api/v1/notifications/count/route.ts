import { getUnreadCount } from "@/lib/api/operations/notifications";
import { serve } from "@/lib/api/serve";

export const GET = serve(getUnreadCount);
