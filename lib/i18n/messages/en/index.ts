import api from "./api.json";
import applications from "./applications.json";
import attendance from "./attendance.json";
import audit from "./audit.json";
import auth from "./auth.json";
import calendars from "./calendars.json";
import common from "./common.json";
import dashboard from "./dashboard.json";
import deliveries from "./deliveries.json";
import errors from "./errors.json";
import files from "./files.json";
import forms from "./forms.json";
import home from "./home.json";
import leave from "./leave.json";
import mail from "./mail.json";
import nav from "./nav.json";
import notifications from "./notifications.json";
import people from "./people.json";
import reports from "./reports.json";
import routes from "./routes.json";
import setup from "./setup.json";
import standIns from "./standIns.json";
import validation from "./validation.json";
import webhooks from "./webhooks.json";

export const en = {
  api,
  applications,
  attendance,
  audit,
  auth,
  calendars,
  common,
  dashboard,
  deliveries,
  errors,
  files,
  forms,
  home,
  leave,
  mail,
  nav,
  notifications,
  people,
  reports,
  routes,
  setup,
  standIns,
  validation,
  webhooks,
};
