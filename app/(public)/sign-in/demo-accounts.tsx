import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { SubmitButton } from "@/components/form";
import { PersonLabel } from "@/components/ui/avatar";
import { ChevronRight } from "@/components/ui/icons";
import { Stack } from "@/components/ui/layout";
import type { DemoAccount } from "@/lib/auth/demo";
import { SignInForm } from "./sign-in-form";

export function DemoAccounts(props: { accounts: DemoAccount[]; next: string }): ReactNode {
  const t = useTranslations("auth.demo");
  return (
    <SignInForm method="demo" next={props.next}>
      <Stack gap="sm">
        {props.accounts.map(({ part, name }) => (
          <SubmitButton key={part} name="part" value={part} variant="secondary" className="py-2.5">
            <PersonLabel name={name} detail={t(part)} />
            <ChevronRight className="ml-auto text-muted" />
          </SubmitButton>
        ))}
      </Stack>
    </SignInForm>
  );
}
