"use client";

import { useTranslations } from "next-intl";
import type { MouseEvent, ReactNode } from "react";
import { useFormStatus } from "react-dom";
import { Button, type ButtonLook, type ButtonProps } from "@/components/ui/button";
import { Dialog, useCloseDialog } from "@/components/ui/dialog";
import { Row } from "@/components/ui/layout";
import { usePendingBar } from "@/components/ui/pending";
import { Form, type FormProps } from "./form";
import { HiddenField } from "./inputs";

/** With a `name` and a `value`, it tells the action which of several buttons was pressed. */
export function SubmitButton({ onClick, ...props }: ButtonProps): ReactNode {
  const { pending, data } = useFormStatus();
  const wasPressed = pending && (!props.name || data.get(props.name) === props.value);
  usePendingBar(pending);

  // The second half of a double click can arrive after a quick answer to the first.
  function submitOnce(event: MouseEvent<HTMLButtonElement>): void {
    if (pending || event.detail > 1) event.preventDefault();
    else onClick?.(event);
  }

  // `aria-disabled` is used because `disabled` would drop the keyboard's focus.
  return (
    <Button
      type="submit"
      variant="primary"
      aria-busy={wasPressed}
      aria-disabled={pending}
      onClick={submitOnce}
      {...props}
    />
  );
}

interface FormActionsProps {
  /** What the button that closes a dialog says, where "Cancel" could be taken for the action. */
  closeLabel?: string;
  children: ReactNode;
}

/** The row of buttons that ends a form. In a dialog it adds Cancel. */
export function FormActions({ closeLabel, children }: FormActionsProps): ReactNode {
  const t = useTranslations("common");
  const closeDialog = useCloseDialog();
  return (
    <Row className="pt-1 max-sm:*:grow">
      {children}
      {closeDialog && <Button onClick={closeDialog}>{closeLabel ?? t("cancel")}</Button>}
    </Row>
  );
}

interface ActionButtonProps<Data>
  extends ButtonLook, Pick<FormProps<Data>, "action" | "onSuccess" | "onFailure"> {
  /** Sent as the action's input. */
  values?: Record<string, unknown>;
  /** Asks first. `label` is the button that goes ahead. */
  confirm?: { title: string; description?: ReactNode; label?: string };
  "aria-label"?: string;
  disabled?: boolean;
  children: ReactNode;
}

/** A form that is one button: revoke, resend, clock in. */
export function ActionButton<Data>(props: ActionButtonProps<Data>): ReactNode {
  const { action, onSuccess, onFailure, values = {}, confirm, children, ...button } = props;
  const form = { action, onSuccess, onFailure };
  const fields = Object.entries(values).map(([name, value]) => (
    <HiddenField key={name} name={name} value={value} />
  ));

  if (!confirm) {
    return (
      <Form compact {...form}>
        {fields}
        <div className="flex">
          <SubmitButton variant="secondary" {...button}>
            {children}
          </SubmitButton>
        </div>
      </Form>
    );
  }
  return (
    <Dialog trigger={children} title={confirm.title} description={confirm.description} {...button}>
      <Form {...form}>
        {fields}
        <FormActions>
          <SubmitButton variant={button.variant === "danger" ? "danger" : "primary"}>
            {confirm.label ?? children}
          </SubmitButton>
        </FormActions>
      </Form>
    </Dialog>
  );
}
