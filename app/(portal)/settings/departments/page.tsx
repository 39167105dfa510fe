import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/form";
import { PersonLabel } from "@/components/ui/avatar";
import { Card } from "@/components/ui/card";
import { Dialog } from "@/components/ui/dialog";
import { EmptyState } from "@/components/ui/empty-state";
import { FolderTree, Plus } from "@/components/ui/icons";
import { TextLink } from "@/components/ui/link";
import { Page } from "@/components/ui/page";
import { Table } from "@/components/ui/table";
import { requireHr } from "@/lib/core/actor";
import type { DepartmentView } from "@/lib/forms/department";
import { listDepartments } from "@/lib/organisation/manage-departments";
import { currentActor, orErrorPage, pageTitle } from "@/lib/web";
import { remove } from "./actions";
import { DepartmentForm } from "./department-form";

export const generateMetadata = pageTitle("people.departments.title");

function RowActions({ department }: { department: DepartmentView }): ReactNode {
  const t = useTranslations("people.departments");
  const { id, name } = department;
  const [editLabel, removeLabel] = [t("editNamed", { name }), t("removeNamed", { name })];
  return (
    <>
      <Dialog size="sm" trigger={t("edit")} aria-label={editLabel} title={editLabel}>
        <DepartmentForm department={department} />
      </Dialog>
      <ActionButton
        size="sm"
        variant="danger"
        aria-label={removeLabel}
        action={remove.bind(null, id)}
        confirm={{ title: removeLabel, description: t("removeHint") }}
      >
        {t("remove")}
      </ActionButton>
    </>
  );
}

export default async function DepartmentsPage(): Promise<ReactNode> {
  const actor = await currentActor();
  const departments = await orErrorPage(() => {
    requireHr(actor);
    return listDepartments(actor);
  });
  const t = await getTranslations("people.departments");
  const addLabel = (
    <>
      <Plus />
      {t("add")}
    </>
  );
  return (
    <Page
      title={t("title")}
      description={t("description")}
      actions={
        <Dialog variant="primary" trigger={addLabel} title={t("add")}>
          <DepartmentForm />
        </Dialog>
      }
    >
      <Card flush>
        <Table
          caption={t("title")}
          rows={departments}
          rowKey={(department) => department.id}
          empty={<EmptyState icon={FolderTree} title={t("none")} description={t("noneHint")} />}
          columns={[
            {
              header: t("name"),
              cell: ({ id, name }) => (
                <TextLink href={`/people?departmentId=${id}`}>{name}</TextLink>
              ),
            },
            {
              header: t("head"),
              cell: ({ headName }) =>
                headName ? (
                  <PersonLabel name={headName} />
                ) : (
                  <span className="text-muted">{t("noHead")}</span>
                ),
            },
            {
              header: t("actions"),
              actions: true,
              cell: (department) => <RowActions department={department} />,
            },
          ]}
        />
      </Card>
    </Page>
  );
}
