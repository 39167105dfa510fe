import { db } from "@/lib/db/client";
import type { Row } from "@/lib/db/types";
import type { AttachmentView } from "@/lib/forms/application-view";

export function presentAttachment({ id, name, contentType, size }: Row.Attachment): AttachmentView {
  return { id: String(id), name, contentType, size };
}

/** The caller has checked that the application may be seen. */
export async function listAttachments(applicationId: bigint): Promise<AttachmentView[]> {
  const rows = await db().attachment.findMany({ where: { applicationId }, orderBy: { id: "asc" } });
  return rows.map(presentAttachment);
}
