import { Refusal } from "@/lib/refusal";

export const MAX_JSON_BYTES = 256 * 1024;

/** Reads a body, and stops as soon as it is known to be over the limit. */
export async function readBytes(request: Request, limit: number): Promise<Buffer> {
  const tooLarge = (): Refusal =>
    new Refusal("too_large", "api.bodyTooLarge", { values: { kilobytes: limit / 1024 } });
  if (Number(request.headers.get("content-length")) > limit) throw tooLarge();

  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
    size += next.value.length;
    if (size > limit) throw tooLarge();
    chunks.push(next.value);
  }
  return Buffer.concat(chunks);
}

/** No body at all reads as an empty object, so that the answer names the missing fields. */
export async function readJson(request: Request): Promise<unknown> {
  const bytes = await readBytes(request, MAX_JSON_BYTES);
  if (bytes.length === 0) return {};
  try {
    return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch {
    throw new Refusal("malformed", "api.notJson");
  }
}
