import { deleteStandIn } from "@/lib/api/operations/approvals";
import { serve } from "@/lib/api/serve";

export const DELETE = serve(deleteStandIn);
