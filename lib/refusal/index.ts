import type { Message, MessageKey, MessageValues } from "@/lib/i18n/message";

export const STATUS_BY_CODE = {
  malformed: 400,
  unauthenticated: 401,
  forbidden: 403,
  not_found: 404,
  duplicate: 409,
  overlap: 409,
  stale: 409,
  limit_reached: 409,
  too_large: 413,
  invalid: 422,
  not_eligible: 422,
  insufficient_balance: 422,
  idempotency_mismatch: 422,
  rate_limited: 429,
  busy: 503,
} as const;

export type RefusalCode = keyof typeof STATUS_BY_CODE;
export type FieldErrors = Record<string, Message>;

interface RefusalDetails {
  values?: MessageValues;
  fields?: FieldErrors;
  /** The application in the way, if the caller may see it. */
  existingId?: bigint;
  retryAfterSeconds?: number;
}

/** An expected "no". It carries message keys, which each edge words in its reader's language. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly code: RefusalCode;
  readonly reason: Message;
  readonly fields?: FieldErrors;
  readonly existingId?: bigint;
  readonly retryAfterSeconds?: number;

  constructor(code: RefusalCode, key?: MessageKey, details: RefusalDetails = {}) {
    super(key ?? code);
    this.code = code;
    this.reason = { key: key ?? `errors.${code}`, values: details.values };
    this.fields = details.fields;
    this.existingId = details.existingId;
    this.retryAfterSeconds = details.retryAfterSeconds;
  }
}

/** By name, because `instanceof` fails between the bundles that share one process. */
export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && error.name === "Refusal";
}

export function invalidField(field: string, key: MessageKey, values?: MessageValues): Refusal {
  return new Refusal("invalid", key, { values, fields: { [field]: { key, values } } });
}

export function duplicateField(field: string, key: MessageKey): Refusal {
  return new Refusal("duplicate", key, { fields: { [field]: { key } } });
}

/** What a read gives, or undefined for a reader who may not see it or when it does not exist. */
export async function ifFound<Result>(read: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await read();
  } catch (error) {
    if (isRefusal(error) && error.code === "not_found") return undefined;
    throw error;
  }
}
