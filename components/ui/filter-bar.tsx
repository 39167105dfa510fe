"use client";

import { useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";
import { withQuery } from "@/lib/web/address";
import { LinkButton } from "./button";
import { isLinkPending } from "./link";
import { useNavigation } from "./pending";

const TYPING_PAUSE_MS = 300;

interface FilterBarProps {
  path: string;
  /** Parameters that are not filters and must survive filtering, such as the open tab. */
  keep?: Record<string, string | undefined>;
  /** Fields from `components/form`, each with the current filter as its `defaultValue`. */
  children: ReactNode;
}

/**
 * A key that starts the form afresh when the filters change, so that its fields show what is
 * applied. Filters that the form said to `expect` keep the key, and so the focus and the typing.
 */
function useFormKey(filters: string): [key: number, expect: (filters: string) => void] {
  const [state, setState] = useState({ filters, key: 0, expected: [] as string[] });
  if (state.filters !== filters) {
    const at = state.expected.indexOf(filters);
    if (at < 0) setState({ filters, key: state.key + 1, expected: [] });
    else setState({ filters, key: state.key, expected: state.expected.slice(at + 1) });
  }
  return [state.key, (next) => setState((now) => ({ ...now, expected: [...now.expected, next] }))];
}

/** The parameters that filter, as a text that is the same for the same filters. */
function filtersIn(query: Record<string, string>, keep: object): string {
  const filters = Object.entries(query).filter(
    ([name, value]) => value && name !== "cursor" && !(name in keep),
  );
  return new URLSearchParams(filters.sort()).toString();
}

/** What the form holds. A half-typed date or name leaves its filter as it is in the address. */
function readFilters(form: HTMLFormElement, applied: URLSearchParams): Record<string, string> {
  const filters = Object.fromEntries(new FormData(form)) as Record<string, string>;
  for (const { name, validity, dataset } of form.querySelectorAll("input")) {
    if (name && (!validity.valid || dataset.unfinished)) filters[name] = applied.get(name) ?? "";
  }
  return filters;
}

/** Filters live in the address. They apply as they change, which returns to the first page. */
export function FilterBar({ path, keep = {}, children }: FilterBarProps): ReactNode {
  const t = useTranslations("common.filters");
  const { navigate } = useNavigation();
  const applied = filtersIn(Object.fromEntries(useSearchParams()), keep);
  const [key, expect] = useFormKey(applied);
  const timer = useRef<number>(undefined);
  const stopWaiting = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), [key]);

  function apply(form: HTMLFormElement, method: "push" | "replace"): void {
    // Navigating now would cancel a link that was just tapped, such as another tab.
    if (isLinkPending()) return applyAfterPause(form, method);
    const query = readFilters(form, new URLSearchParams(location.search));
    const address = withQuery(path, query);
    if (address === location.pathname + location.search) return;
    expect(filtersIn(query, keep));
    navigate((router) => router[method](address, { scroll: false }));
  }

  function applyAfterPause(form: HTMLFormElement, method: "push" | "replace"): void {
    timer.current = window.setTimeout(() => apply(form, method), TYPING_PAUSE_MS);
  }

  function applyChange({ target, currentTarget: form }: FormEvent<HTMLFormElement>): void {
    stopWaiting();
    if (target instanceof HTMLSelectElement) apply(form, "push");
    else applyAfterPause(form, "replace");
  }

  function applyNow(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    stopWaiting();
    apply(event.currentTarget, "push");
  }

  return (
    <form
      key={key}
      action={path}
      role="search"
      onInput={applyChange}
      onSubmit={applyNow}
      className="flex flex-wrap items-end gap-3 *:data-field:grow *:data-field:basis-36 sm:*:data-field:max-w-64"
    >
      {Object.entries(keep).map(
        ([name, value]) => value && <input key={name} type="hidden" name={name} value={value} />,
      )}
      {children}
      {/* Enter submits a form of several fields only if it has a submit button. */}
      <button type="submit" hidden>
        {t("apply")}
      </button>
      {applied && (
        <LinkButton variant="ghost" href={withQuery(path, keep)}>
          {t("clear")}
        </LinkButton>
      )}
    </form>
  );
}
