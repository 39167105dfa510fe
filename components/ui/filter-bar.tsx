"use client";

import { useSearchParams } from "next/navigation";
import { useTranslations } from "next-intl";
import { useEffect, useRef, useState, type FormEvent, type ReactNode } from "react";
import { withQuery } from "@/lib/web/address";
import { LinkButton } from "./button";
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
 * A key that starts the form afresh when the address changes, so that its fields show what is
 * applied. An address that the form said to `expect` keeps the key, and so the focus and the typing.
 */
function useFormKey(address: string): [key: number, expect: (address: string) => void] {
  const [state, setState] = useState({ address, key: 0, expected: [] as string[] });
  if (state.address !== address) {
    const at = state.expected.indexOf(address);
    if (at < 0) setState({ address, key: state.key + 1, expected: [] });
    else setState({ address, key: state.key, expected: state.expected.slice(at + 1) });
  }
  return [state.key, (next) => setState((now) => ({ ...now, expected: [...now.expected, next] }))];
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
  const searchParams = useSearchParams();
  const [key, expect] = useFormKey(withQuery(path, Object.fromEntries(searchParams)));
  const timer = useRef<number>(undefined);
  const stopWaiting = (): void => clearTimeout(timer.current);
  useEffect(() => () => clearTimeout(timer.current), [key]);

  function apply(form: HTMLFormElement, method: "push" | "replace"): void {
    const address = withQuery(path, readFilters(form, new URLSearchParams(location.search)));
    if (address === location.pathname + location.search) return;
    expect(address);
    navigate((router) => router[method](address, { scroll: false }));
  }

  function applyChange({ target, currentTarget: form }: FormEvent<HTMLFormElement>): void {
    stopWaiting();
    if (target instanceof HTMLSelectElement) apply(form, "push");
    else timer.current = window.setTimeout(() => apply(form, "replace"), TYPING_PAUSE_MS);
  }

  function applyNow(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    stopWaiting();
    apply(event.currentTarget, "push");
  }

  const isFiltered = [...searchParams].some(
    ([name, value]) => value && name !== "cursor" && !(name in keep),
  );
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
      {isFiltered && (
        <LinkButton variant="ghost" href={withQuery(path, keep)}>
          {t("clear")}
        </LinkButton>
      )}
    </form>
  );
}
