import { useTranslations } from "next-intl";
import { useRef, useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { Field } from "@/components/form";
import { Button } from "@/components/ui/button";
import { ArrowDown, ArrowUp, Plus, Trash2 } from "@/components/ui/icons";
import type { DraftText } from "@/lib/forms/company-forms/draft";
import { FORM_LIMITS } from "@/lib/forms/company-forms/limits";
import { useNameOf } from "./local-text-fields";

export interface ItemEditorProps<Item> {
  item: Item;
  /** Its path in the definition. */
  name: string;
  index: number;
  change: (changes: Partial<Item>) => void;
}

interface EditableListProps<Item> {
  part: "fields" | "columns" | "options";
  name: string;
  items: Item[];
  create: (key: string) => Item;
  onChange: (items: Item[]) => void;
  /** What the line that opens an item says after its name. Without it, items are always open. */
  describe?: (item: Item) => string;
  children: (editor: ItemEditorProps<Item>) => ReactNode;
}

// Counted from the clock, since a draft that was kept brings the keys of an earlier visit.
let lastKey = Date.now();

/** Fields, columns or options, which can be added, moved and removed without losing the focus. */
export function EditableList<Item extends { key: string; label: DraftText }>(
  props: EditableListProps<Item>,
): ReactNode {
  const { part, name, items, create, onChange, describe, children } = props;
  const t = useTranslations("builder.editor");
  const nameOf = useNameOf(part);
  const list = useRef<HTMLOListElement>(null);
  const addButton = useRef<HTMLButtonElement>(null);
  const [announcement, announce] = useState("");
  const maximum = FORM_LIMITS[part];

  function add(): void {
    // No id or stored value begins with a space, so this key is like none of theirs.
    flushSync(() => onChange([...items, create(` ${++lastKey}`)]));
    const added = list.current?.lastElementChild;
    added?.querySelector("details")?.setAttribute("open", "");
    added?.querySelector("input")?.focus();
  }

  function move(item: Item, from: number, to: number): void {
    onChange(items.toSpliced(from, 1).toSpliced(to, 0, item));
    announce(t("moved", { name: nameOf(item, from), number: to + 1, count: items.length }));
  }

  function remove(item: Item, index: number): void {
    flushSync(() => onChange(items.toSpliced(index, 1)));
    announce(t("removed", { name: nameOf(item, index) }));
    addButton.current?.focus();
  }

  function buttons(item: Item, index: number): ReactNode {
    const actions = [
      ["up", ArrowUp, index > 0 && (() => move(item, index, index - 1))],
      ["down", ArrowDown, index < items.length - 1 && (() => move(item, index, index + 1))],
      ["remove", Trash2, () => remove(item, index)],
    ] as const;
    // `disabled` would drop the focus of someone who has just moved an item to the end.
    return actions.map(([action, Icon, run]) => (
      <Button
        key={action}
        variant="ghost"
        size="icon"
        className="aria-disabled:opacity-40"
        aria-label={t(action, { name: nameOf(item, index) })}
        aria-disabled={!run}
        onClick={run || undefined}
      >
        <Icon />
      </Button>
    ));
  }

  function editor(item: Item, index: number): ReactNode {
    const change = (changes: Partial<Item>): void =>
      onChange(items.with(index, { ...item, ...changes }));
    return children({ item, index, name: `${name}.${index}`, change });
  }

  return (
    <Field
      name={name}
      label={t(`${part}.title`)}
      hint={t(`${part}.limit`, FORM_LIMITS)}
      layout="group"
    >
      {({ id }) => (
        <div id={id} className="flex flex-col gap-2">
          <ol ref={list} className="flex flex-col gap-2 empty:hidden">
            {items.map((item, index) =>
              describe ? (
                <li
                  key={item.key}
                  className="relative rounded-lg border has-aria-invalid:border-danger"
                >
                  <div className="absolute top-1.5 right-1 flex sm:top-2.5">
                    {buttons(item, index)}
                  </div>
                  <details>
                    <summary className="min-h-13 cursor-pointer list-none rounded-lg py-1.5 pr-32 pl-3 hover:bg-subtle/60">
                      <span className="block truncate font-medium">{nameOf(item, index)}</span>
                      <span className="block text-[0.8125rem] text-muted">{describe(item)}</span>
                    </summary>
                    <div className="flex flex-col gap-4 border-t p-3">{editor(item, index)}</div>
                  </details>
                </li>
              ) : (
                <li key={item.key} className="flex flex-col gap-3 rounded-lg bg-canvas p-3 pb-1">
                  {editor(item, index)}
                  <div className="-mt-2 flex justify-end">{buttons(item, index)}</div>
                </li>
              ),
            )}
          </ol>
          <Button
            ref={addButton}
            className="self-start"
            disabled={items.length >= maximum}
            onClick={add}
          >
            <Plus />
            {t(`${part}.add`)}
          </Button>
          <p role="status" className="sr-only">
            {announcement}
          </p>
        </div>
      )}
    </Field>
  );
}
