import { useTranslations } from "next-intl";
import { useId, type ReactNode } from "react";
import { DateField, SelectField, TextField, type FieldProps } from "@/components/form";
import { PersonPicker } from "@/components/people/person-picker";
import { LanguageField, TimeZoneField } from "@/components/people/zone-and-language-fields";
import { Card } from "@/components/ui/card";
import { Grid } from "@/components/ui/layout";
import type { Actor } from "@/lib/core/actor";
import type { DepartmentView } from "@/lib/forms/department";
import { ROLES, type EmployeeView } from "@/lib/forms/employee";
import { lockedFields, mayManageAccount } from "@/lib/people/rights";

export const FORM_FIELDS = [
  "name",
  "email",
  "jobTitle",
  "department",
  "managerId",
  "role",
  "status",
  "startDate",
  "probationEnd",
  "serviceStart",
  "timeZone",
  "locale",
  "employeeNumber",
] as const;

type FormField = (typeof FORM_FIELDS)[number];

interface PersonFieldsProps {
  actor: Actor;
  /** Without an id, the defaults for someone new. */
  person: Partial<EmployeeView>;
  departments: DepartmentView[];
  onlyHr?: boolean;
}

/** The fields for adding and for editing a person. One that the actor may not change says why. */
export function PersonFields({ actor, person, departments, onlyHr }: PersonFieldsProps): ReactNode {
  const t = useTranslations("people");
  const translateKey = useTranslations();
  const departmentList = useId();
  const { id, role = "employee", email, managerId, managerName } = person;
  const locked = id ? lockedFields(actor, { id: BigInt(id), role, email }, onlyHr) : undefined;

  function fieldProps(name: FormField, hint?: string): FieldProps {
    const reason = locked?.get(name);
    const label = t(`fields.${name}`);
    // A blank is sent even where it is wrong: left out, it would mean "unchanged".
    return {
      name,
      label,
      nullable: true,
      disabled: !!reason,
      hint: reason ? translateKey(reason) : hint,
    };
  }
  function field(name: FormField, hint?: string): FieldProps & { defaultValue: string } {
    return { ...fieldProps(name, hint), defaultValue: person[name] ?? "" };
  }

  const roles = ROLES.filter((value) => value === role || mayManageAccount(actor, { role: value }));
  return (
    <>
      <Card title={t("form.identity")}>
        <Grid>
          <TextField {...field("name")} autoComplete="off" />
          <TextField
            {...field("email", t(id ? "form.newEmail" : "form.email"))}
            type="email"
            autoComplete="off"
            optional
          />
          <TextField
            {...field("employeeNumber", t("form.employeeNumber"))}
            autoComplete="off"
            optional
          />
        </Grid>
      </Card>

      <Card title={t("form.position")}>
        <Grid>
          <TextField {...field("jobTitle")} optional />
          <TextField
            {...field("department", t("form.department"))}
            list={departmentList}
            autoComplete="off"
            optional
          />
          <PersonPicker
            {...fieldProps("managerId", t("form.manager"))}
            defaultValue={managerId && managerName ? { id: managerId, name: managerName } : null}
            exclude={id ? [id] : []}
            optional
          />
          <SelectField
            {...field("role", t("form.role"))}
            options={roles.map((value) => ({ value, label: t(`roles.${value}`) }))}
          />
        </Grid>
        <datalist id={departmentList}>
          {departments.map((department) => (
            <option key={department.id} value={department.name} />
          ))}
        </datalist>
      </Card>

      <Card title={t("form.employment")}>
        <Grid>
          <DateField {...field("startDate")} />
          {person.status !== "left" && (
            <SelectField
              {...field("status")}
              options={[
                { value: "regular", label: t("statuses.regular") },
                { value: "probation", label: t("statuses.probation") },
              ]}
            />
          )}
          <DateField {...field("serviceStart", t("form.serviceStart"))} optional />
          <DateField {...field("probationEnd", t("form.probationEnd"))} optional />
          <TimeZoneField {...field("timeZone")} placeholder={t("form.asCompany")} />
          <LanguageField {...field("locale")} placeholder={t("form.asCompany")} />
        </Grid>
      </Card>
    </>
  );
}
