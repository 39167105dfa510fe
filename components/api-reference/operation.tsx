import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type * as z from "zod";
import { Badge } from "@/components/ui/badge";
import { Code } from "@/components/ui/code";
import { Disclosure } from "@/components/ui/disclosure";
import { successStatus, toJsonSchema } from "@/lib/api/openapi";
import type { Operation } from "@/lib/api/operation";
import { typeNotation } from "@/lib/api/type-notation";

interface PartProps {
  title: string;
  io: "input" | "output";
  schema?: z.ZodType;
  fileTypes?: string[];
}

function Part({ title, io, schema, fileTypes }: PartProps): ReactNode {
  const text = schema ? typeNotation(toJsonSchema(schema, io)) : fileTypes?.join("\n");
  if (!text && io === "input") return null;
  return (
    <div>
      <h3 className="mb-1 font-medium">{title}</h3>
      {text && <Code>{text}</Code>}
    </div>
  );
}

export function OperationReference({ operation }: { operation: Operation }): ReactNode {
  const t = useTranslations("api.reference");
  const { method, path, summary, query, body, accepts, result, produces } = operation;
  const heading = (
    <span className="flex min-w-0 flex-wrap items-center gap-x-2 py-1">
      <Badge tone={method === "GET" ? "neutral" : "info"}>{method}</Badge>
      <code className="font-mono text-[0.8125rem] wrap-anywhere">{path}</code>
      <span lang="en" className="font-normal text-muted">
        {summary}
      </span>
    </span>
  );
  const answer = t("answer", { status: successStatus(operation) });
  return (
    <Disclosure summary={heading}>
      {operation.idempotent && <p>{t("idempotent")}</p>}
      <Part title={t("query")} io="input" schema={query} />
      <Part title={t("body")} io="input" schema={body} fileTypes={accepts} />
      <Part title={answer} io="output" schema={result} fileTypes={produces} />
    </Disclosure>
  );
}
