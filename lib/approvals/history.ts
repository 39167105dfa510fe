// The lists that run from the newest application to the oldest.
import { hasHrRights } from "@/lib/auth/actor";
import { db } from "@/lib/db/client";
import type { Prisma, Row } from "@/lib/db/types";
import { id } from "@/lib/forms/fields";
import { readCursor, toPage, type Page } from "@/lib/forms/paging";
import type { Viewer } from "./access";
import { toApplication, type Application } from "./application";
import type { Slice } from "./queues";

type Where = Prisma.ApplicationWhereInput;

function newest({ where, limit, cursor }: Slice, scope: Where): Promise<Row.Application[]> {
  return db().application.findMany({
    where: { AND: [where, scope], id: { lt: readCursor(id, cursor) } },
    orderBy: { id: "desc" },
    take: limit + 1,
  });
}

async function newestOnRouteOf(
  { where, limit, cursor }: Slice,
  approverId: bigint,
  scope: Where = {},
): Promise<Row.Application[]> {
  const entries = await db().inboxEntry.findMany({
    where: {
      approverId,
      applicationId: { lt: readCursor(id, cursor) },
      application: { AND: [where, scope] },
    },
    orderBy: { applicationId: "desc" },
    select: { application: true },
    take: limit + 1,
  });
  return entries.map((entry) => entry.application);
}

function merge(lists: Row.Application[][], limit: number): Page<Application> {
  const distinct = new Map(lists.flat().map((row) => [row.id, toApplication(row)]));
  const rows = [...distinct.values()].sort((a, b) => Number(b.id - a.id));
  return toPage(rows, limit, (last) => String(last.id));
}

export async function pageMine(viewer: Viewer, slice: Slice): Promise<Page<Application>> {
  return merge([await newest(slice, { applicantId: viewer.id })], slice.limit);
}

/** `maySee` as a list. Each ground has its own indexed query, since an OR would scan the table. */
export async function pageVisible(viewer: Viewer, slice: Slice): Promise<Page<Application>> {
  if (hasHrRights(viewer)) return merge([await newest(slice, {})], slice.limit);
  const lists = await Promise.all([
    newest(slice, { applicantId: viewer.id }),
    newest(slice, { filedById: viewer.id }),
    newestOnRouteOf(slice, viewer.id),
    ...viewer.covers.map(({ approverId, since }) =>
      newestOnRouteOf(slice, approverId, {
        OR: [{ decidedAt: null }, { waitingSince: { not: null } }, { decidedAt: { gte: since } }],
      }),
    ),
  ]);
  return merge(lists, slice.limit);
}
