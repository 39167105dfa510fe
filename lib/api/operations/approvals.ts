import * as z from "zod";
import { countToDo } from "@/lib/approvals/list";
import { listStandIns, nameStandIn, removeStandIn } from "@/lib/approvals/stand-ins";
import { changeTypeSettings, listTypeSettings } from "@/lib/approvals/type-settings";
import { pageOf } from "@/lib/forms/paging";
import { parseId } from "@/lib/forms/parse";
import { typeSettingsForm, typeSettingsView } from "@/lib/forms/route";
import { standInForm, standInView } from "@/lib/forms/stand-in";
import { operation } from "../operation";

export const getApplicationTypes = operation({
  method: "GET",
  path: "/application-types",
  summary: "List the types of application, with their routes",
  result: pageOf(typeSettingsView),
  async run({ actor }) {
    const items = (await listTypeSettings(actor)).map((one) => typeSettingsView.parse(one));
    return { items, nextCursor: null };
  },
});

export const patchApplicationType = operation({
  method: "PATCH",
  path: "/application-types/{type}",
  summary: "Change a type's route, copies or readers, allow several at once, or hide it (HR)",
  body: typeSettingsForm,
  idempotent: true,
  result: typeSettingsView,
  run: ({ actor, params, body, key }) => changeTypeSettings(actor, params.type, body, key),
});

export const getToDoCount = operation({
  method: "GET",
  path: "/applications/to-do-count",
  summary: "Count the applications that wait for the caller, up to 100",
  result: z.object({ count: z.int() }),
  run: async ({ actor }) => ({ count: await countToDo(actor) }),
});

export const getStandIns = operation({
  method: "GET",
  path: "/stand-ins",
  summary: "List current and coming stand-ins, named by the caller or naming the caller",
  result: pageOf(standInView),
  run: async ({ actor }) => ({ items: await listStandIns(actor), nextCursor: null }),
});

export const postStandIn = operation({
  method: "POST",
  path: "/stand-ins",
  summary: "Name someone to decide in the caller's place for a range of dates",
  body: standInForm,
  status: 201,
  result: standInView,
  run: ({ actor, body }) => nameStandIn(actor, body),
});

export const deleteStandIn = operation({
  method: "DELETE",
  path: "/stand-ins/{id}",
  summary: "End a stand-in's rights at once",
  run: ({ actor, params }) => removeStandIn(actor, parseId(params.id)),
});
