"use client";

import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";
import { buttonClass, type ButtonLook } from "./button";
import { toast } from "./toast";

/** A page is never told how a download goes, so it says where to look instead of waiting. */
function useDownloadNotice(): () => void {
  const t = useTranslations("common");
  return () => toast(t("downloading"));
}

/** For an address that answers with a file, which the router must not try to render. */
export function DownloadButton(props: ButtonLook & ComponentProps<"a">): ReactNode {
  const { variant, size, className, ...anchor } = props;
  const look = buttonClass({ variant, size, className });
  return <a download className={look} onClick={useDownloadNotice()} {...anchor} />;
}

/** A plain form whose `action` answers with a file, which the browser saves as it streams in. */
export function DownloadForm(props: ComponentProps<"form">): ReactNode {
  return <form onSubmit={useDownloadNotice()} {...props} />;
}
