"use client";

import { useTranslations } from "next-intl";
import { useEffect, useRef, type ChangeEvent, type ReactNode } from "react";
import { Field, type FieldProps } from "@/components/form";
import { Button } from "@/components/ui/button";
import { Paperclip, X } from "@/components/ui/icons";
import { toast } from "@/components/ui/toast";
import { ATTACHMENT_TYPES } from "@/lib/attachments/limits";
import { MAX_MEGABYTES, useUploads, type Upload } from "./use-uploads";

function UploadRow(props: { upload: Upload; onRetry(): void; onRemove(): void }): ReactNode {
  const t = useTranslations("forms.attachments");
  const { name, id, problem } = props.upload;
  return (
    <li className="flex items-center gap-2 rounded-md border py-0.5 pr-0.5 pl-3">
      <Paperclip className="text-muted" />
      <div className="min-w-0 grow py-1">
        <p className="truncate">{name}</p>
        {problem && <p className="text-[0.8125rem] font-medium text-danger">{problem}</p>}
      </div>
      {!problem && (
        <span className="shrink-0 text-xs text-muted">{t(id ? "uploaded" : "uploading")}</span>
      )}
      {problem && (
        <Button size="sm" className="shrink-0" onClick={props.onRetry}>
          {t("retry")}
        </Button>
      )}
      <Button
        variant="ghost"
        size="icon"
        aria-label={t("remove", { name })}
        onClick={props.onRemove}
      >
        <X />
      </Button>
    </li>
  );
}

interface AttachmentFieldProps extends Partial<FieldProps> {
  /** The files that it starts with. */
  attached?: { id: string; name: string }[];
}

/** Sends a list of ids. Its form cannot be sent while a chosen file would be left behind. */
export function AttachmentField({ attached, ...field }: AttachmentFieldProps): ReactNode {
  const t = useTranslations("forms.attachments");
  const input = useRef<HTMLInputElement>(null);
  const { uploads, add, retry, remove } = useUploads(attached);

  useEffect(() => {
    const form = input.current?.form;
    // Makes the form's preview run again, since it may have been waiting for a document.
    form?.dispatchEvent(new Event("input"));
    if (uploads.every(({ id }) => id)) return;
    const blockSubmit = (event: Event): void => {
      if (input.current?.closest("[hidden]")) return;
      event.preventDefault();
      toast(t("unfinished"), "danger");
    };
    form?.addEventListener("submit", blockSubmit);
    return () => form?.removeEventListener("submit", blockSubmit);
  }, [uploads, t]);

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    for (const file of target.files ?? []) add(file);
    target.value = "";
  }

  return (
    <Field name="attachmentIds" label={t("label")} {...field} sends="list">
      {({ id, name, "aria-describedby": describedBy }) => (
        <div className="flex flex-col gap-1.5">
          <ul aria-live="polite" className="flex flex-col gap-1.5 empty:-mb-1.5">
            {uploads.map((upload) => (
              <UploadRow
                key={upload.key}
                upload={upload}
                onRetry={() => retry(upload)}
                onRemove={() => remove(upload)}
              />
            ))}
          </ul>
          {uploads.map(
            (one) => one.id && <input key={one.key} type="hidden" name={name} value={one.id} />,
          )}
          <div className="relative flex min-h-11 flex-wrap items-center gap-x-2 rounded-md border border-dashed border-line-strong px-3 py-1.5 hover:bg-subtle has-focus-visible:outline-2 has-focus-visible:outline-accent sm:min-h-9">
            <Paperclip className="text-muted" />
            <span className="font-medium">{t("add")}</span>
            <span id={`${id}-limits`} className="text-[0.8125rem] text-muted">
              {t("hint", { megabytes: MAX_MEGABYTES })}
            </span>
            <input
              ref={input}
              id={id}
              type="file"
              multiple
              accept={ATTACHMENT_TYPES.join()}
              aria-describedby={describedBy ?? `${id}-limits`}
              onChange={choose}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
            />
          </div>
        </div>
      )}
    </Field>
  );
}
