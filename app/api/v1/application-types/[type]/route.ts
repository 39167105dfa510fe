import { patchApplicationType } from "@/lib/api/operations/approvals";
import { serve } from "@/lib/api/serve";

export const PATCH = serve(patchApplicationType);
