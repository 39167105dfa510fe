import { getApplications, postApplication } from "@/lib/api/operations/applications";
import { serve } from "@/lib/api/serve";

export const GET = serve(getApplications);
export const POST = serve(postApplication);
