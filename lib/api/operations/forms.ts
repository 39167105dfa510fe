import { retireForm, saveForm } from "@/lib/company-forms/publish";
import { getForm, listForms } from "@/lib/company-forms/read";
import { formQuery, formView, publishForm } from "@/lib/forms/company-forms/definition";
import { pageOf } from "@/lib/forms/paging";
import { operation } from "../operation";

export const getForms = operation({
  method: "GET",
  path: "/forms",
  summary: "List the company's own forms: all for HR, and for others those that they may file",
  result: pageOf(formView),
  run: async ({ actor }) => ({ items: await listForms(actor), nextCursor: null }),
});

export const getOneForm = operation({
  method: "GET",
  path: "/forms/{code}",
  summary: "Read a form's latest version, or an earlier one",
  query: formQuery,
  result: formView,
  run: ({ actor, params, query }) => getForm(actor, params.code, query),
});

export const putForm = operation({
  method: "PUT",
  path: "/forms/{code}",
  summary: "Publish a form, or its next version (HR)",
  body: publishForm,
  idempotent: true,
  result: formView,
  run: ({ actor, params, body, key }) => saveForm(actor, params.code, body, key),
});

export const deleteForm = operation({
  method: "DELETE",
  path: "/forms/{code}",
  summary: "Retire a form; its versions and applications stay (HR)",
  idempotent: true,
  run: ({ actor, params, key }) => retireForm(actor, params.code, key),
});
