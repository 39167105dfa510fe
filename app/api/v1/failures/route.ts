import { getFailures } from "@/lib/api/operations/deliveries";
import { serve } from "@/lib/api/serve";

export const GET = serve(getFailures);
