import { getWebhooks, postWebhook } from "@/lib/api/operations/webhooks";
import { serve } from "@/lib/api/serve";

export const GET = serve(getWebhooks);
export const POST = serve(postWebhook);
