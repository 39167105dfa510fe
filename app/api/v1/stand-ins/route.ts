import { getStandIns, postStandIn } from "@/lib/api/operations/approvals";
import { serve } from "@/lib/api/serve";

export const GET = serve(getStandIns);
export const POST = serve(postStandIn);
