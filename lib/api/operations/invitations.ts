import * as z from "zod";
import { operation } from "@/lib/api/operation";
import {
  invitationLinksForm,
  invitationLinkView,
  invitationsForm,
  invitationsView,
} from "@/lib/forms/invitations";
import { issueInvitationLinks, mailInvitations } from "@/lib/organisation/invitations";

export const postInvitations = operation({
  method: "POST",
  path: "/invitations",
  summary: "Mail an invitation to everyone who has not signed in yet",
  body: invitationsForm,
  idempotent: true,
  result: invitationsView,
  run: ({ actor, body, key }) => mailInvitations(actor, body, key),
});

export const postInvitationLinks = operation({
  method: "POST",
  path: "/invitations/links",
  summary: "Issue a single-use link for everyone who has not signed in yet",
  body: invitationLinksForm,
  status: 201,
  result: z.object({ items: z.array(invitationLinkView) }),
  run: async ({ actor, body }) => ({ items: await issueInvitationLinks(actor, body) }),
});
