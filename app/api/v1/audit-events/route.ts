import { getAuditEvents } from "@/lib/api/operations/audit";
import { serve } from "@/lib/api/serve";

export const GET = serve(getAuditEvents);
