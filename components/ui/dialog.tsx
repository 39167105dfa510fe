"use client";

import { useTranslations } from "next-intl";
import { createContext, use, useId, useRef, useState, type ReactNode } from "react";
import { Button, type ButtonLook } from "./button";
import { X } from "./icons";

const CloseContext = createContext<(() => void) | undefined>(undefined);

/** Closes the dialog around the caller. Undefined outside one. */
export function useCloseDialog(): (() => void) | undefined {
  return use(CloseContext);
}

interface ModalProps {
  title: string;
  description?: ReactNode;
  onClose: () => void;
  children: ReactNode;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

/** A native dialog, open for as long as it is rendered. The browser traps and restores focus. */
export function Modal({ title, description, onClose, children }: ModalProps): ReactNode {
  const t = useTranslations("common");
  const titleId = useId();
  const content = useRef<HTMLDivElement>(null);
  const close = (): void => content.current?.closest("dialog")?.close();
  return (
    <dialog
      ref={showModal}
      aria-labelledby={titleId}
      onClose={(event) => event.target === event.currentTarget && onClose()}
      className="m-auto max-h-[90dvh] w-full max-w-lg rounded-xl border bg-surface text-left text-sm font-normal whitespace-normal text-ink shadow-overlay backdrop:bg-scrim max-sm:mb-0 max-sm:rounded-b-none"
    >
      <div ref={content} className="relative flex flex-col gap-4 p-5">
        <div className="pr-8">
          <h2 id={titleId} className="text-base font-semibold">
            {title}
          </h2>
          {description && <div className="mt-1 text-muted">{description}</div>}
        </div>
        <CloseContext value={close}>{children}</CloseContext>
        <Button
          variant="ghost"
          size="icon"
          aria-label={t("close")}
          onClick={close}
          className="absolute top-3.5 right-3"
        >
          <X />
        </Button>
      </div>
    </dialog>
  );
}

interface DialogProps extends ButtonLook, Omit<ModalProps, "onClose"> {
  /** What the button that opens it shows. */
  trigger: ReactNode;
  "aria-label"?: string;
}

/** A button and the dialog that it opens. A `Form` inside closes it on success. */
export function Dialog({ trigger, title, description, children, ...look }: DialogProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button aria-haspopup="dialog" onClick={() => setOpen(true)} {...look}>
        {trigger}
      </Button>
      {isOpen && (
        <Modal title={title} description={description} onClose={() => setOpen(false)}>
          {children}
        </Modal>
      )}
    </>
  );
}
