import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { useFormat } from "@/components/i18n/use-format";
import { PersonLabel } from "@/components/ui/avatar";
import { EmptyState } from "@/components/ui/empty-state";
import { SearchX } from "@/components/ui/icons";
import { Link } from "@/components/ui/link";
import { Table, type Column } from "@/components/ui/table";
import { daysTaken, type BalanceRow } from "@/lib/forms/leave-balances";
import { inUnit } from "@/lib/leave/days";
import { withQuery } from "@/lib/web/address";

const FIGURES = ["allowance", "used", "pending", "available"] as const;

function NameCell(row: BalanceRow): ReactNode {
  const {
    id,
    name,
    email,
    employeeNumber,
    balances: [balance],
  } = row;
  const statement = withQuery("/leave", { person: id, type: balance?.leaveType, on: balance?.on });
  return (
    <Link href={statement} className="block min-w-0 rounded-md hover:text-accent">
      <PersonLabel name={name} detail={email ?? employeeNumber} />
    </Link>
  );
}

/** Each row has the balance of one leave type, or none if the type is not offered to the person. */
export function BalanceTable(props: { caption: string; rows: BalanceRow[] }): ReactNode {
  const t = useTranslations();
  const format = useFormat();
  const figures = FIGURES.map((figure): Column<BalanceRow> => ({
    header: t(`balances.${figure}`),
    numeric: true,
    cell({ balances: [balance] }) {
      const days = balance && figure === "used" ? daysTaken(balance) : (balance?.[figure] ?? null);
      if (!balance || days === null) return "–";
      const text = t("balances.figure", inUnit(days, balance.unit));
      return figure === "available" ? <strong className="font-semibold">{text}</strong> : text;
    },
  }));
  return (
    <Table
      {...props}
      rowKey={(row) => row.id}
      empty={
        <EmptyState
          icon={SearchX}
          title={t("people.directory.none")}
          description={t("balances.noneHint")}
        />
      }
      columns={[
        { header: t("people.fields.name"), cell: (row) => <NameCell {...row} /> },
        { header: t("people.fields.department"), cell: (row) => row.department },
        {
          header: t("balances.on"),
          cell: ({ balances: [balance] }) =>
            balance ? format.date(balance.on) : t("balances.notOffered"),
        },
        ...figures,
      ]}
    />
  );
}
