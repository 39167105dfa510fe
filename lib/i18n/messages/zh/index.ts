import api from "./api.json" with { type: "json" };
import applications from "./applications.json" with { type: "json" };
import approving from "./approving.json" with { type: "json" };
import attendance from "./attendance.json" with { type: "json" };
import audit from "./audit.json" with { type: "json" };
import auth from "./auth.json" with { type: "json" };
import balances from "./balances.json" with { type: "json" };
import builder from "./builder.json" with { type: "json" };
import calendars from "./calendars.json" with { type: "json" };
import clocks from "./clocks.json" with { type: "json" };
import common from "./common.json" with { type: "json" };
import companyForms from "./companyForms.json" with { type: "json" };
import dashboard from "./dashboard.json" with { type: "json" };
import deliveries from "./deliveries.json" with { type: "json" };
import errors from "./errors.json" with { type: "json" };
import files from "./files.json" with { type: "json" };
import forms from "./forms.json" with { type: "json" };
import home from "./home.json" with { type: "json" };
import hours from "./hours.json" with { type: "json" };
import imports from "./imports.json" with { type: "json" };
import invitations from "./invitations.json" with { type: "json" };
import leave from "./leave.json" with { type: "json" };
import limits from "./limits.json" with { type: "json" };
import mail from "./mail.json" with { type: "json" };
import nav from "./nav.json" with { type: "json" };
import notifications from "./notifications.json" with { type: "json" };
import people from "./people.json" with { type: "json" };
import picker from "./picker.json" with { type: "json" };
import policy from "./policy.json" with { type: "json" };
import records from "./records.json" with { type: "json" };
import reports from "./reports.json" with { type: "json" };
import routes from "./routes.json" with { type: "json" };
import settingsMenu from "./settingsMenu.json" with { type: "json" };
import setup from "./setup.json" with { type: "json" };
import staff from "./staff.json" with { type: "json" };
import standIns from "./standIns.json" with { type: "json" };
import terms from "./terms.json" with { type: "json" };
import validation from "./validation.json" with { type: "json" };
import webhooks from "./webhooks.json" with { type: "json" };

export const zh = {
  api,
  applications,
  approving,
  attendance,
  audit,
  auth,
  balances,
  builder,
  calendars,
  clocks,
  common,
  companyForms,
  dashboard,
  deliveries,
  errors,
  files,
  forms,
  home,
  hours,
  imports,
  invitations,
  leave,
  limits,
  mail,
  nav,
  notifications,
  people,
  picker,
  policy,
  records,
  reports,
  routes,
  settingsMenu,
  setup,
  staff,
  standIns,
  terms,
  validation,
  webhooks,
};
