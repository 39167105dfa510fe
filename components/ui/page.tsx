import clsx from "clsx";
import type { ReactNode } from "react";
import { ChevronLeft } from "./icons";
import { Row } from "./layout";
import { Link } from "./link";

interface PageHeaderProps {
  title: ReactNode;
  description?: ReactNode;
  /** Shown beside the title, such as a status badge. */
  badge?: ReactNode;
  actions?: ReactNode;
  back?: { href: string; label: string };
}

const WIDTHS = { narrow: "max-w-2xl", normal: "max-w-5xl", wide: "max-w-[96rem]" };

function PageHeader(props: PageHeaderProps): ReactNode {
  const { title, description, badge, actions, back } = props;
  return (
    <div className="flex flex-wrap items-end justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 grow basis-64">
        {back && (
          <Link
            href={back.href}
            data-back
            className="mb-1 -ml-1 inline-flex min-h-6 items-center gap-0.5 text-muted hover:text-ink print:hidden"
          >
            <ChevronLeft />
            {back.label}
          </Link>
        )}
        <Row className="gap-x-3">
          <h1 className="min-w-0 text-[1.375rem]/8 font-semibold tracking-tight">{title}</h1>
          {badge}
        </Row>
        {description && <div className="mt-0.5 max-w-2xl text-muted">{description}</div>}
      </div>
      {actions && <Row className="print:hidden">{actions}</Row>}
    </div>
  );
}

/** The frame of every page: its header, then its sections, evenly spaced. */
export function Page({
  width = "normal",
  children,
  ...header
}: PageHeaderProps & { width?: keyof typeof WIDTHS; children?: ReactNode }): ReactNode {
  return (
    <div className={clsx("mx-auto flex w-full min-w-0 flex-col gap-6", WIDTHS[width])}>
      <PageHeader {...header} />
      {children}
    </div>
  );
}
