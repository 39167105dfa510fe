import type { ReactNode } from "react";
import { Inbox, type IconComponent } from "./icons";

interface EmptyStateProps {
  icon?: IconComponent;
  title: string;
  /** Say what to do next. */
  description?: ReactNode;
  action?: ReactNode;
}

export function EmptyState(props: EmptyStateProps): ReactNode {
  const { icon: Icon = Inbox, title, description, action } = props;
  return (
    <div className="flex flex-col items-center px-4 py-10 text-center">
      <span className="mb-3 rounded-full bg-subtle p-2.5 text-muted">
        <Icon className="size-5" />
      </span>
      <p className="font-medium">{title}</p>
      {description && <p className="mt-0.5 max-w-sm text-muted">{description}</p>}
      {action && <div className="mt-4">{action}</div>}
    </div>
  );
}
