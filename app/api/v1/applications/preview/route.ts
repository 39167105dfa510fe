import { postPreview } from "@/lib/api/operations/applications";
import { serve } from "@/lib/api/serve";

export const POST = serve(postPreview);
