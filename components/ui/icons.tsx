import clsx from "clsx";
import type { ReactNode } from "react";

export type IconComponent = (props: { className?: string }) => ReactNode;

/**
 * An icon of the Lucide set. Its shape is in the stylesheet, which the browser keeps, so a page
 * sends one empty element for it, and no script.
 */
function icon(shape: string): IconComponent {
  return function Icon({ className }) {
    return <svg aria-hidden className={clsx("icon", shape, className)} />;
  };
}

export const Archive = icon("icon-[lucide--archive]");
export const ArrowDown = icon("icon-[lucide--arrow-down]");
export const ArrowLeftRight = icon("icon-[lucide--arrow-left-right]");
export const ArrowRight = icon("icon-[lucide--arrow-right]");
export const ArrowUp = icon("icon-[lucide--arrow-up]");
export const BadgeCheck = icon("icon-[lucide--badge-check]");
export const Ban = icon("icon-[lucide--ban]");
export const Bell = icon("icon-[lucide--bell]");
export const BellRing = icon("icon-[lucide--bell-ring]");
export const Building2 = icon("icon-[lucide--building-2]");
export const CalendarClock = icon("icon-[lucide--calendar-clock]");
export const CalendarCog = icon("icon-[lucide--calendar-cog]");
export const CalendarDays = icon("icon-[lucide--calendar-days]");
export const CalendarOff = icon("icon-[lucide--calendar-off]");
export const CalendarX = icon("icon-[lucide--calendar-x]");
export const ChartBar = icon("icon-[lucide--chart-bar]");
export const ChartColumn = icon("icon-[lucide--chart-column]");
export const Check = icon("icon-[lucide--check]");
export const CheckCheck = icon("icon-[lucide--check-check]");
export const ChevronDown = icon("icon-[lucide--chevron-down]");
export const ChevronLeft = icon("icon-[lucide--chevron-left]");
export const ChevronRight = icon("icon-[lucide--chevron-right]");
export const ChevronsLeft = icon("icon-[lucide--chevrons-left]");
export const CircleAlert = icon("icon-[lucide--circle-alert]");
export const CircleCheck = icon("icon-[lucide--circle-check]");
export const CircleDashed = icon("icon-[lucide--circle-dashed]");
export const ClipboardCheck = icon("icon-[lucide--clipboard-check]");
export const Clock = icon("icon-[lucide--clock]");
export const ClockAlert = icon("icon-[lucide--clock-alert]");
export const Copy = icon("icon-[lucide--copy]");
export const DatabaseZap = icon("icon-[lucide--database-zap]");
export const DoorOpen = icon("icon-[lucide--door-open]");
export const Download = icon("icon-[lucide--download]");
export const Eye = icon("icon-[lucide--eye]");
export const EyeOff = icon("icon-[lucide--eye-off]");
export const FilePen = icon("icon-[lucide--file-pen]");
export const FilePlus = icon("icon-[lucide--file-plus]");
export const FileQuestion = icon("icon-[lucide--file-question]");
export const FileText = icon("icon-[lucide--file-text]");
export const Flag = icon("icon-[lucide--flag]");
export const FolderTree = icon("icon-[lucide--folder-tree]");
export const House = icon("icon-[lucide--house]");
export const Inbox = icon("icon-[lucide--inbox]");
export const Info = icon("icon-[lucide--info]");
export const KeyRound = icon("icon-[lucide--key-round]");
export const Keyboard = icon("icon-[lucide--keyboard]");
export const Languages = icon("icon-[lucide--languages]");
export const Link2 = icon("icon-[lucide--link-2]");
export const Lock = icon("icon-[lucide--lock]");
export const LogIn = icon("icon-[lucide--log-in]");
export const LogOut = icon("icon-[lucide--log-out]");
export const Mail = icon("icon-[lucide--mail]");
export const Menu = icon("icon-[lucide--menu]");
export const Minus = icon("icon-[lucide--minus]");
export const Moon = icon("icon-[lucide--moon]");
export const Network = icon("icon-[lucide--network]");
export const Paperclip = icon("icon-[lucide--paperclip]");
export const Pencil = icon("icon-[lucide--pencil]");
export const Plane = icon("icon-[lucide--plane]");
export const Plus = icon("icon-[lucide--plus]");
export const Printer = icon("icon-[lucide--printer]");
export const Repeat = icon("icon-[lucide--repeat]");
export const Route = icon("icon-[lucide--route]");
export const Scale = icon("icon-[lucide--scale]");
export const ScrollText = icon("icon-[lucide--scroll-text]");
export const Search = icon("icon-[lucide--search]");
export const SearchX = icon("icon-[lucide--search-x]");
export const Send = icon("icon-[lucide--send]");
export const Settings = icon("icon-[lucide--settings]");
export const Smartphone = icon("icon-[lucide--smartphone]");
export const Thermometer = icon("icon-[lucide--thermometer]");
export const Trash2 = icon("icon-[lucide--trash-2]");
export const TreePalm = icon("icon-[lucide--tree-palm]");
export const TriangleAlert = icon("icon-[lucide--triangle-alert]");
export const Undo2 = icon("icon-[lucide--undo-2]");
export const Upload = icon("icon-[lucide--upload]");
export const UserCheck = icon("icon-[lucide--user-check]");
export const UserPlus = icon("icon-[lucide--user-plus]");
export const UserRound = icon("icon-[lucide--user-round]");
export const Users = icon("icon-[lucide--users]");
export const Webhook = icon("icon-[lucide--webhook]");
export const X = icon("icon-[lucide--x]");
