import type * as z from "zod";
import type { Actor } from "@/lib/core/actor";

export interface Call {
  actor: Actor;
  params: Record<string, string | undefined>;
  query: Record<string, string>;
  /** Parsed JSON. The use case validates it, exactly as it does a page's form. */
  body: unknown;
  /** The `Idempotency-Key` header, which an `idempotent` operation hands to its use case. */
  key: string | null;
  request: Request;
}

/** One route of the API. Its schemas describe it in the OpenAPI document. */
export interface Operation<Result extends z.ZodType = z.ZodType> {
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Under /api/v1, such as `/applications/{id}`. */
  path: string;
  summary: string;
  query?: z.ZodObject;
  body?: z.ZodType;
  /** The media types of a request body or an answer that is a file, not JSON. */
  accepts?: string[];
  produces?: string[];
  /** Whether it honours an `Idempotency-Key` header. */
  idempotent?: boolean;
  /** 200 unless given. An operation with neither `result` nor `produces` answers 204. */
  status?: 201;
  result?: Result;
  /** When it answers 204 although it has a `result`. */
  emptyWhen?: string;
  run(call: Call): Promise<z.output<Result> | Response>;
}

/** Has the compiler check that `run` returns what `result` describes. */
export function operation<Result extends z.ZodType>(definition: Operation<Result>): Operation {
  return definition;
}
