import { postWebhookResend } from "@/lib/api/operations/webhooks";
import { serve } from "@/lib/api/serve";

export const POST = serve(postWebhookResend);
