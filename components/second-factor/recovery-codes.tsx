"use client";

import { useTranslations } from "next-intl";
import { createContext, use, useState, type ReactNode } from "react";
import { Form, type FormAction } from "@/components/form";
import { ResultAlert } from "@/components/ui/alert";
import { Button, LinkButton } from "@/components/ui/button";
import { CopyField } from "@/components/ui/copy-field";
import { useCloseDialog } from "@/components/ui/dialog";
import { DownloadButton } from "@/components/ui/download";
import { Download } from "@/components/ui/icons";

const ShowCodes = createContext<((codes?: string[]) => void) | undefined>(undefined);

interface RecoveryCodesProps {
  /** The downloaded file names the company and the account, for whoever finds it years later. */
  company: string;
  signInName: string;
  next?: string;
  children: ReactNode;
}

/**
 * Shows new recovery codes in place of its children. It holds them itself, because the page is
 * rendered afresh after the action, without the form that asked for them.
 */
export function RecoveryCodes({
  company,
  signInName,
  next,
  children,
}: RecoveryCodesProps): ReactNode {
  const t = useTranslations("auth.recoveryCodes");
  const [codes, setCodes] = useState<string[]>();
  const closeDialog = useCloseDialog();
  if (!codes) return <ShowCodes value={setCodes}>{children}</ShowCodes>;

  const text = codes.join("\n");
  const contents = `${t("fileHeading", { company, email: signInName })}\n\n${text}\n`;
  const file = `data:text/plain;charset=utf-8,${encodeURIComponent(contents)}`;
  const download = (
    <DownloadButton href={file} download="countersign-recovery-codes.txt">
      <Download />
      {t("download")}
    </DownloadButton>
  );
  return (
    <>
      <ResultAlert tone="warning" title={t("save")}>
        {t("shownOnce")}
      </ResultAlert>
      <CopyField label={t("label")} value={text} rows={codes.length} actions={download} />
      {next ? (
        <LinkButton href={next} variant="primary">
          {t("saved")}
        </LinkButton>
      ) : (
        <Button variant="primary" onClick={closeDialog}>
          {t("saved")}
        </Button>
      )}
    </>
  );
}

/** A form whose action answers new codes, for the `RecoveryCodes` around it to show. */
export function RecoveryCodesForm(props: {
  action: FormAction<string[]>;
  children: ReactNode;
}): ReactNode {
  return <Form {...props} staysOpen onSuccess={use(ShowCodes)} />;
}
