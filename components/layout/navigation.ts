import {
  ArrowLeftRight,
  Bell,
  BellRing,
  Building2,
  CalendarClock,
  CalendarCog,
  CalendarDays,
  CalendarX,
  ChartColumn,
  ClipboardCheck,
  Clock,
  FilePen,
  FileText,
  FolderTree,
  House,
  Inbox,
  KeyRound,
  Mail,
  Network,
  Plus,
  Repeat,
  Route,
  Scale,
  ScrollText,
  Send,
  Settings,
  TreePalm,
  Upload,
  Users,
  Webhook,
  type IconComponent,
} from "@/components/ui/icons";
import type { Actor } from "@/lib/core/actor";
import type { Messages } from "@/lib/i18n/message";

type Labels = Messages["nav"];

export interface Destination<Label = keyof Labels["pages"]> {
  href: string;
  label: Label;
  icon: IconComponent;
  /** Only hides the link. The page's own reads decide who may see it. */
  role?: "hr" | "admin";
  /** Hides the link from people who approve nothing. */
  forApprovers?: boolean;
  /** Shows how many applications wait for the reader. */
  countsToDo?: boolean;
  /** A path below this one that has a link of its own. */
  except?: string;
  /** Also in the bar at the bottom of a phone, under this shorter label. */
  onPhone?: keyof Labels["short"];
}

interface MenuGroup {
  label?: keyof Labels["groups"];
  destinations: Destination[];
}

const NAVIGATION: MenuGroup[] = [
  {
    destinations: [
      { href: "/", label: "home", icon: House, onPhone: "home" },
      { href: "/applications/new", label: "newApplication", icon: Plus, onPhone: "new" },
      {
        href: "/applications",
        label: "applications",
        icon: FileText,
        except: "/applications/new",
        onPhone: "mine",
      },
      {
        href: "/approvals",
        label: "approvals",
        icon: Inbox,
        onPhone: "approvals",
        forApprovers: true,
        countsToDo: true,
      },
      { href: "/stand-ins", label: "standIns", icon: ArrowLeftRight, forApprovers: true },
      { href: "/notifications", label: "notifications", icon: Bell },
    ],
  },
  {
    label: "time",
    destinations: [
      { href: "/leave", label: "leave", icon: TreePalm, onPhone: "leave" },
      { href: "/attendance", label: "attendance", icon: Clock },
      { href: "/calendar", label: "calendar", icon: CalendarDays },
    ],
  },
  {
    label: "company",
    destinations: [
      { href: "/people", label: "people", icon: Users },
      { href: "/organisation", label: "organisation", icon: Network },
    ],
  },
  {
    label: "manage",
    destinations: [
      { href: "/balances", label: "balances", icon: Scale, role: "hr" },
      { href: "/reports", label: "reports", icon: ChartColumn, role: "hr" },
      { href: "/roster", label: "roster", icon: CalendarClock, role: "hr" },
      { href: "/records", label: "records", icon: ClipboardCheck, role: "hr" },
      { href: "/import", label: "import", icon: Upload, role: "hr" },
      { href: "/audit", label: "audit", icon: ScrollText, role: "hr" },
      { href: "/settings", label: "settings", icon: Settings, role: "hr" },
    ],
  },
];

export const SETTINGS: Destination<keyof Messages["settingsMenu"]>[] = [
  { href: "/settings/company", label: "company", icon: Building2, role: "hr" },
  { href: "/settings/departments", label: "departments", icon: FolderTree, role: "hr" },
  { href: "/settings/forms", label: "forms", icon: FilePen, role: "hr" },
  { href: "/settings/routes", label: "routes", icon: Route, role: "hr" },
  { href: "/settings/leave", label: "leave", icon: TreePalm, role: "hr" },
  { href: "/settings/absence-limits", label: "absenceLimits", icon: CalendarX, role: "hr" },
  { href: "/settings/calendars", label: "calendars", icon: CalendarCog, role: "hr" },
  { href: "/settings/working-time", label: "workingTime", icon: Clock, role: "hr" },
  { href: "/settings/shifts", label: "shifts", icon: Repeat, role: "hr" },
  { href: "/settings/reminders", label: "reminders", icon: BellRing, role: "hr" },
  { href: "/settings/mail", label: "mail", icon: Mail, role: "admin" },
  { href: "/settings/webhooks", label: "webhooks", icon: Webhook, role: "admin" },
  { href: "/settings/deliveries", label: "deliveries", icon: Send, role: "admin" },
  { href: "/settings/sign-in", label: "signIn", icon: KeyRound, role: "admin" },
];

export function visibleTo<Item extends Destination<string>>(
  actor: Pick<Actor, "role">,
  items: Item[],
): Item[] {
  return items.filter(({ role }) => !role || role === actor.role || actor.role === "admin");
}

export interface MenuReader extends Pick<Actor, "role"> {
  approves: boolean;
  tracksAttendance: boolean;
}

/** The pages that are of use to this person, without the groups that this leaves empty. */
export function menuFor({ role, approves, tracksAttendance }: MenuReader): MenuGroup[] {
  return NAVIGATION.map(({ label, destinations }) => ({
    label,
    destinations: visibleTo({ role }, destinations)
      .filter(({ forApprovers }) => approves || !forApprovers)
      .filter(({ href }) => tracksAttendance || href !== "/attendance"),
  })).filter(({ destinations }) => destinations.length > 0);
}
