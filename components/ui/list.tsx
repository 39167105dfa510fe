import clsx from "clsx";
import type { ReactNode } from "react";
import { Row } from "./layout";
import { Link } from "./link";

/** Rows in a `flush` card, for things that are not compared column by column. */
export function List({ children }: { children: ReactNode }): ReactNode {
  return <ul className="divide-y">{children}</ul>;
}

interface ListItemProps {
  title: ReactNode;
  description?: ReactNode;
  /** Makes the whole row a link. */
  href?: string;
  leading?: ReactNode;
  trailing?: ReactNode;
}

export function ListItem(props: ListItemProps): ReactNode {
  const { title, description, href, leading, trailing } = props;
  return (
    <li
      className={clsx(
        "relative flex items-center gap-3 px-4 py-3 last:rounded-b-xl",
        href && "hover:bg-subtle/60",
      )}
    >
      {leading}
      <div className="min-w-0 grow basis-0">
        <div className="font-medium">
          {href ? (
            <Link href={href} className="covering-link">
              {title}
            </Link>
          ) : (
            title
          )}
        </div>
        {description && <div className="text-muted">{description}</div>}
      </div>
      {/* Only controls lie above the row's link. A tap on a badge or an arrow follows it. */}
      {trailing && (
        <Row className="max-w-1/2 justify-end [&>:is(a,button,form)]:relative">{trailing}</Row>
      )}
    </li>
  );
}
