"use client";

import { useTranslations } from "next-intl";
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { Field, type FieldProps } from "@/components/form";
import { Search } from "@/components/ui/icons";
import { PersonOptions } from "./person-options";
import { usePeopleSearch } from "./use-people-search";

export interface PickedPerson {
  id: string;
  name: string;
}

interface PersonPickerProps extends FieldProps {
  defaultValue?: PickedPerson | null;
  /** The ids of people who are not offered. */
  exclude?: string[];
  autoFocus?: boolean;
  onChange?: (person: PickedPerson | null) => void;
}

/** Sent for text that was typed but names nobody, so that it is refused and not lost. */
const UNCHOSEN = "?";

/** A combobox that searches the directory on the server, and sends the chosen person's id. */
export function PersonPicker(props: PersonPickerProps): ReactNode {
  const { defaultValue, exclude = [], autoFocus, onChange, ...field } = props;
  const t = useTranslations("common.picker");
  const listId = useId();
  const sent = useRef<HTMLInputElement>(null);
  const [chosen, setChosen] = useState(defaultValue ?? null);
  const [text, setText] = useState(defaultValue?.name ?? "");
  const [isOpen, setOpen] = useState(false);
  const [position, setPosition] = useState(0);

  const search = chosen ? "" : text.trim();
  const matches = usePeopleSearch(isOpen ? search : null);
  const people = matches.people.filter(({ id }) => !exclude.includes(id));
  const active = isOpen && matches.state === "done" ? people[position] : undefined;

  function change(person: PickedPerson | null, shown: string): void {
    if (person?.id !== chosen?.id) onChange?.(person);
    setChosen(person);
    setText(shown);
    setOpen(person === null && shown !== "");
    setPosition(0);
  }

  function choose({ id, name }: PickedPerson): void {
    change({ id, name }, name);
    // A hidden input raises no event of its own, and a form's preview waits for one.
    sent.current?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function handleKey(event: KeyboardEvent): void {
    // An input method uses the same keys to compose a Chinese name.
    if (event.nativeEvent.isComposing) return;
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      const step = event.key === "ArrowDown" ? 1 : people.length - 1;
      setPosition(active ? (position + step) % people.length : 0);
      setOpen(true);
    } else if (isOpen && event.key === "Enter") {
      if (active) choose(active);
    } else if (isOpen && event.key === "Escape") {
      setOpen(false);
    } else {
      return;
    }
    event.preventDefault();
  }

  return (
    <Field {...field}>
      {({ name, ...control }) => (
        <div className="relative">
          <Search className="absolute inset-y-0 left-2.5 my-auto text-muted" />
          <input
            {...control}
            type="text"
            role="combobox"
            autoComplete="off"
            autoFocus={autoFocus}
            aria-autocomplete="list"
            aria-expanded={isOpen && people.length > 0}
            aria-controls={isOpen ? listId : undefined}
            aria-activedescendant={active && `${listId}-${active.id}`}
            placeholder={t("placeholder")}
            maxLength={254}
            value={text}
            onChange={(event) => change(null, event.target.value)}
            onClick={() => setOpen(true)}
            onBlur={() => setOpen(false)}
            onKeyDown={handleKey}
            className="control pl-8"
          />
          <input
            ref={sent}
            type="hidden"
            name={name}
            disabled={control.disabled}
            data-unfinished={search ? true : undefined}
            value={chosen?.id ?? (search && UNCHOSEN)}
          />
          <PersonOptions
            id={listId}
            label={t("matches")}
            isOpen={isOpen}
            matches={{ ...matches, people }}
            active={active}
            onChoose={choose}
          />
        </div>
      )}
    </Field>
  );
}
