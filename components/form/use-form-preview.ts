import { useEffect, useState, type RefObject } from "react";
import { useFormStatus } from "react-dom";
import type { ActionResult, FormAction } from "@/lib/web/result";

const PAUSE_MS = 300;

interface FormPreview<Data> {
  /** Missing until the first answer, and when the server cannot be reached. */
  result?: ActionResult<Data>;
  /** Whether the answer for the form as it stands now is still to come. */
  isPending: boolean;
  /** Whether what was answered has been submitted. */
  isSubmitted: boolean;
}

/** What an action makes of the form around `element`, asked again at each pause in typing. */
export function useFormPreview<Data>(
  element: RefObject<HTMLElement | null>,
  action: FormAction<Data>,
): FormPreview<Data> {
  // Each input makes a new draft. They are numbered, to tell which one an answer is about.
  const [drafts, setDrafts] = useState({ current: 0, submitted: -1 });
  const [answer, setAnswer] = useState<{ draft: number; result?: ActionResult<Data> }>();
  const { pending: isSending } = useFormStatus();
  const draft = drafts.current;
  const isPending = answer?.draft !== draft;

  useEffect(() => {
    const form = element.current?.closest("form");
    const noteInput = (): void => setDrafts((now) => ({ ...now, current: now.current + 1 }));
    const noteSubmission = (): void => setDrafts((now) => ({ ...now, submitted: now.current }));
    const listening = new AbortController();
    form?.addEventListener("input", noteInput, { signal: listening.signal });
    form?.addEventListener("submit", noteSubmission, { signal: listening.signal });
    return () => listening.abort();
  }, [element]);

  useEffect(() => {
    const form = element.current?.closest("form");
    if (!form || !isPending || isSending) return;
    // Next runs a tab's actions in order, so an old answer cannot overtake a new one.
    const timer = setTimeout(async () => {
      // A failure here is no reason to interrupt: submitting will report it.
      setAnswer({ draft, result: await action(new FormData(form)).catch(() => undefined) });
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [element, action, draft, isPending, isSending]);

  const isSubmitted = answer !== undefined && answer.draft <= drafts.submitted;
  return { result: answer?.result, isPending, isSubmitted };
}
