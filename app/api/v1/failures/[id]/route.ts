import { deleteFailure } from "@/lib/api/operations/deliveries";
import { serve } from "@/lib/api/serve";

export const DELETE = serve(deleteFailure);
