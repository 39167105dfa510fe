import clsx from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { Row } from "./layout";
import { TONE_COLOURS, TONE_ICONS, type Tone } from "./tone";

interface AlertProps extends Omit<ComponentProps<"div">, "title"> {
  tone?: Tone;
  title?: ReactNode;
  actions?: ReactNode;
}

/** A callout. Add `role="alert"` or `role="status"` when it appears in answer to something. */
export function Alert(props: AlertProps): ReactNode {
  const { tone = "info", title, actions, className, children, ...rest } = props;
  const Icon = TONE_ICONS[tone];
  return (
    <div
      className={clsx(
        "flex gap-2.5 rounded-lg border border-current/20 p-3 text-left",
        TONE_COLOURS[tone],
        className,
      )}
      {...rest}
    >
      <Icon className="mt-0.5" />
      <div className="flex min-w-0 grow flex-col gap-1 text-ink">
        {title && <p className="font-medium">{title}</p>}
        {children && <div>{children}</div>}
        {actions && <Row className="mt-1">{actions}</Row>}
      </div>
    </div>
  );
}

function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

/** For a client component whose result replaces the button that was pressed: it takes the focus. */
export function ResultAlert(props: AlertProps): ReactNode {
  return <Alert ref={takeFocus} tabIndex={-1} role="status" {...props} />;
}
