import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Avatar, PersonLabel } from "@/components/ui/avatar";
import { Badge } from "@/components/ui/badge";
import { Building2 } from "@/components/ui/icons";
import { Link, TextLink } from "@/components/ui/link";
import type { EmployeeView } from "@/lib/forms/employee";
import { joinParts } from "@/lib/i18n/format";
import type { Branch, ChartEntry } from "@/lib/people/chart";

const NODE = "flex items-center gap-2.5 rounded-xl border bg-surface px-3 py-2.5 shadow-card";
const LINKED_NODE = `${NODE} hover:border-line-strong`;
const BELOW_A_LINE = "before:mx-auto before:block before:h-5 before:w-px before:bg-line-strong";

function positionOf({ jobTitle, department }: EmployeeView): string {
  return joinParts(jobTitle, department);
}

/** From the company down to the person whose team is open. */
export function ReportingLine(props: { company: string } & Omit<Branch, "reports">): ReactNode {
  const { company, above, person } = props;
  const t = useTranslations("people.chart");
  return (
    <ol aria-label={t("line")} className="mx-auto w-full max-w-xs">
      <li>
        <Link href="/organisation" className={`${LINKED_NODE} font-medium`}>
          <Building2 className="m-1 text-muted" />
          <span className="min-w-0">{company}</span>
        </Link>
      </li>
      {above.map(({ id, name }) => (
        <li key={id} className={BELOW_A_LINE}>
          <Link href={`/organisation?person=${id}`} className={LINKED_NODE}>
            <PersonLabel name={name} />
          </Link>
        </li>
      ))}
      {person && (
        <li aria-current="true" className={BELOW_A_LINE}>
          <div className={`${NODE} border-accent`}>
            <Avatar name={person.name} size="lg" />
            <div className="min-w-0">
              <p className="text-base font-semibold">{person.name}</p>
              <p className="text-muted">{positionOf(person)}</p>
              <TextLink href={`/people/${person.id}`}>{t("profile")}</TextLink>
            </div>
          </div>
        </li>
      )}
    </ol>
  );
}

export function Team({ label, members }: { label: string; members: ChartEntry[] }): ReactNode {
  const t = useTranslations("people.chart");
  return (
    <section className={BELOW_A_LINE}>
      <div className="rounded-2xl border border-line-strong/50 p-3">
        <h2 className="mb-3 text-center font-medium text-muted">{label}</h2>
        <ul className="flex flex-wrap justify-center gap-3">
          {members.map((member) => (
            <li key={member.id} className="w-full sm:w-72">
              <Link
                href={`/organisation?person=${member.id}`}
                className={`${LINKED_NODE} h-full justify-between`}
              >
                <PersonLabel name={member.name} detail={positionOf(member)} />
                {member.reportCount > 0 && (
                  <Badge tone="info">{t("reports", { count: member.reportCount })}</Badge>
                )}
              </Link>
            </li>
          ))}
        </ul>
      </div>
    </section>
  );
}
