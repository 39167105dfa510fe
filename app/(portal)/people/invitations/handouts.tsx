"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { Form, type FormAction } from "@/components/form";
import { ResultAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Download, Printer } from "@/components/ui/icons";
import { QrCode } from "@/components/ui/qr-code";
import { joinParts } from "@/lib/i18n/format";

export interface Slip {
  id: string;
  name: string;
  department: string | null;
  locale: string;
  url: string;
  text: string;
}

interface Links {
  slips: Slip[];
  csv: string;
}

function download(csv: string): void {
  const href = URL.createObjectURL(new Blob([csv], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: "invitations.csv" }).click();
  URL.revokeObjectURL(href);
}

function SlipItem({ name, department, locale, url, text }: Slip): ReactNode {
  const t = useTranslations("invitations.links");
  return (
    <li className="flex break-inside-avoid gap-4 rounded-xl border border-dashed bg-surface p-4 max-sm:flex-col print:bg-white print:text-black">
      <QrCode value={url} label={t("qrCode", { name })} className="size-36 shrink-0" />
      <div lang={locale} className="flex min-w-0 flex-col gap-1.5 wrap-anywhere">
        <p className="font-semibold">{joinParts(name, department)}</p>
        <p>{text}</p>
        <p className="font-mono text-xs">{url}</p>
      </div>
    </li>
  );
}

/** A form that makes links, and then the links in its place. They are never shown again. */
export function Handouts(props: { action: FormAction<Links>; children: ReactNode }): ReactNode {
  const t = useTranslations("invitations.links");
  const [links, setLinks] = useState<Links>();
  if (!links) return <Form {...props} onSuccess={setLinks} />;

  const { slips, csv } = links;
  const actions = slips.length > 0 && (
    <>
      <Button variant="primary" onClick={() => window.print()}>
        <Printer />
        {t("print")}
      </Button>
      <Button onClick={() => download(csv)}>
        <Download />
        {t("download")}
      </Button>
    </>
  );
  return (
    <>
      <ResultAlert
        tone="warning"
        title={t("ready", { count: slips.length })}
        actions={actions}
        className="print:hidden"
      >
        {t(slips.length > 0 ? "shownOnce" : "adminsLeftOut")}
      </ResultAlert>
      <ul className="space-y-3">
        {slips.map((slip) => (
          <SlipItem key={slip.id} {...slip} />
        ))}
      </ul>
    </>
  );
}
