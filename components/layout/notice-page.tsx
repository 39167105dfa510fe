import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import { Row } from "@/components/ui/layout";

interface NoticePageProps {
  icon: LucideIcon;
  title: string;
  description: string;
  /** The ways on from here. */
  children: ReactNode;
}

/** A page that has only one thing to say, such as that it does not exist. */
export function NoticePage(props: NoticePageProps): ReactNode {
  const { icon: Icon, title, description, children } = props;
  return (
    <div className="mx-auto flex max-w-md flex-col items-center px-4 py-[14dvh] text-center">
      <span className="mb-4 rounded-full bg-accent-soft p-3 text-accent">
        <Icon className="size-6" />
      </span>
      <h1 className="text-xl font-semibold tracking-tight">{title}</h1>
      <p className="mt-1.5 text-balance text-muted">{description}</p>
      <Row className="mt-6 justify-center">{children}</Row>
    </div>
  );
}
