import { useTranslations } from "next-intl";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Panel } from "@/app/(public)/panel";
import { signOut } from "@/app/(public)/sign-in/actions";
import { ActionButton, Form, HiddenField, SubmitButton } from "@/components/form";
import { ClientMessages } from "@/components/i18n/client-messages";
import { CodeField, ProofFields } from "@/components/second-factor/fields";
import { RecoveryCodes, RecoveryCodesForm } from "@/components/second-factor/recovery-codes";
import { Alert } from "@/components/ui/alert";
import { buttonClass, LinkButton } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { Smartphone } from "@/components/ui/icons";
import { Row } from "@/components/ui/layout";
import { QrCode } from "@/components/ui/qr-code";
import { safePath } from "@/lib/auth/origin";
import { viewOwnAccount } from "@/lib/auth/own-account";
import { viewEnrolment, type Enrolment } from "@/lib/auth/own-second-factor";
import { orErrorPage, pageTitle } from "@/lib/web";
import { currentSession } from "@/lib/web/actor";
import type { SearchParams } from "@/lib/web/address";
import { readEnrolmentCookie } from "@/lib/web/cookies";
import { begin, confirm } from "./actions";

export const generateMetadata = pageTitle("auth.secondFactor.title");

function PasswordStep(props: { signInName: string; next: string }): ReactNode {
  const t = useTranslations("auth.secondFactor");
  return (
    <Form action={begin}>
      <p className="text-muted">{t("setUpDescription")}</p>
      <HiddenField name="next" value={props.next} />
      <ProofFields signInName={props.signInName} />
      <SubmitButton>{t("continue")}</SubmitButton>
    </Form>
  );
}

function AppStep({ secret, uri }: Enrolment): ReactNode {
  const t = useTranslations("auth.secondFactor");
  const inGroups = secret.replace(/(.{4})(?!$)/g, "$1 ");
  // A phone cannot scan its own screen.
  const openApp = (
    <a href={uri} className={buttonClass({ className: "sm:hidden" })}>
      <Smartphone />
      {t("openApp")}
    </a>
  );
  return (
    <>
      <p className="text-muted">{t("scan")}</p>
      <QrCode value={uri} label={t("qrCode")} />
      <CopyField label={t("key")} value={inGroups} rows={2} actions={openApp} />
      <RecoveryCodesForm action={confirm}>
        <CodeField appOnly />
        <SubmitButton>{t("confirm")}</SubmitButton>
      </RecoveryCodesForm>
    </>
  );
}

/** It is outside the portal's frame, since someone who must enrol may see nothing of the portal. */
export default async function SecondFactorPage(props: {
  searchParams: Promise<SearchParams>;
}): Promise<ReactNode> {
  const { actor, mustEnrol } = await currentSession();
  const next = safePath((await props.searchParams).next);
  const { signInName, password, secondFactor } = await orErrorPage(viewOwnAccount(actor));
  const enrolment = await orErrorPage(viewEnrolment(actor, await readEnrolmentCookie()));
  const t = await getTranslations();

  const canBegin = password === "set" && !secondFactor;
  const hasNothingToDo = !enrolment && !canBegin;
  return (
    <Panel title={t("auth.secondFactor.title")}>
      <ClientMessages namespaces={["auth.recoveryCodes"]}>
        <RecoveryCodes company={actor.company.name} signInName={signInName} next={next}>
          {mustEnrol && <Alert>{t("auth.secondFactor.required")}</Alert>}
          {enrolment && <AppStep {...enrolment} />}
          {!enrolment && canBegin && <PasswordStep {...{ signInName, next }} />}
          {hasNothingToDo && (
            <p className="text-muted">
              {t(secondFactor ? "auth.secondFactor.isOn" : "auth.secondFactor.noPassword")}
            </p>
          )}
          <Row className="justify-center">
            {mustEnrol ? (
              <ActionButton action={signOut} variant="ghost">
                {t("nav.signOut")}
              </ActionButton>
            ) : (
              <LinkButton href={next} variant={hasNothingToDo ? "secondary" : "ghost"}>
                {t(hasNothingToDo ? "auth.secondFactor.continue" : "common.cancel")}
              </LinkButton>
            )}
          </Row>
        </RecoveryCodes>
      </ClientMessages>
    </Panel>
  );
}
