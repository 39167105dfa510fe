import { putLeaveType } from "@/lib/api/operations/leave";
import { serve } from "@/lib/api/serve";

export const PUT = serve(putLeaveType);
