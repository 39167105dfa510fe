import type { Actor } from "@/lib/auth/actor";
import { authenticateToken } from "@/lib/auth/tokens";
import { Refusal } from "@/lib/refusal";

export async function authenticate(request: Request): Promise<Actor> {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  if (!token) throw new Refusal("unauthenticated");
  const { actor, readOnly } = await authenticateToken(token);
  if (readOnly && request.method !== "GET") throw new Refusal("forbidden", "api.readOnlyToken");
  return actor;
}
