"use client";

import { useTranslations } from "next-intl";
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { MonthTable } from "@/components/calendar/month-table";
import { useFormat } from "@/components/i18n/use-format";
import { Button } from "@/components/ui/button";
import { ChevronLeft, ChevronRight } from "@/components/ui/icons";
import { usePendingBar } from "@/components/ui/pending";
import type { LeaveMonth } from "@/lib/absences/leave-month";
import { addDays, isSupportedDate, type IsoDate } from "@/lib/time/dates";
import { addMonths, datesOfMonth, monthOf } from "@/lib/time/months";
import { mondayOf } from "@/lib/time/weekdays";
import { Day, Legend } from "./day";
import { MonthNotes } from "./month-notes";
import { useLeaveMonth } from "./use-leave-month";

export interface PickerSource {
  applicantId: string;
  /** The month that the picker opens on. It fetches the others. */
  firstMonth: LeaveMonth;
}

interface LeavePickerProps extends PickerSource {
  /** As they stand in the form's fields, so either may be blank or half typed. */
  from: string;
  to: string;
  /** Whether the next pick ends the range that `from` began. */
  awaitsEnd: boolean;
  onPick: (date: IsoDate) => void;
}

/** The same day of another month, or that month's last. */
function monthsLater(date: IsoDate, months: number): IsoDate {
  const month = addMonths(monthOf(date), months);
  const [same, last] = [month + date.slice(7), datesOfMonth(month).to];
  return same < last ? same : last;
}

const KEYS: Partial<Record<string, (date: IsoDate) => IsoDate>> = {
  ArrowLeft: (date) => addDays(date, -1),
  ArrowRight: (date) => addDays(date, 1),
  ArrowUp: (date) => addDays(date, -7),
  ArrowDown: (date) => addDays(date, 7),
  Home: mondayOf,
  End: (date) => addDays(mondayOf(date), 6),
  PageUp: (date) => monthsLater(date, -1),
  PageDown: (date) => monthsLater(date, 1),
};

/** The day that the Tab key stops on, whose month is shown. It follows a date that is typed. */
function useCursor(from: string, to: string, today: IsoDate): [IsoDate, (date: IsoDate) => void] {
  const [state, setState] = useState({ from, to, cursor: isSupportedDate(from) ? from : today });
  if (state.from !== from || state.to !== to) {
    const changed = state.from === from ? to : from;
    setState({ from, to, cursor: isSupportedDate(changed) ? changed : state.cursor });
  }
  const moveTo = (cursor: IsoDate): void => {
    if (isSupportedDate(cursor)) setState((now) => ({ ...now, cursor }));
  };
  return [state.cursor, moveTo];
}

export function LeavePicker(props: LeavePickerProps): ReactNode {
  const { applicantId, firstMonth, from, to, awaitsEnd, onPick } = props;
  const t = useTranslations("picker");
  const format = useFormat();
  const id = useId();
  const grid = useRef<HTMLTableElement>(null);
  const [cursor, moveTo] = useCursor(from, to, firstMonth.today);
  const month = monthOf(cursor);
  const { known, hasFailed } = useLeaveMonth(applicantId, firstMonth, month);
  const isLoading = !known && !hasFailed;
  usePendingBar(isLoading);
  const picked = [from, to].every(isSupportedDate) ? { from, to } : { from: "", to: "" };

  function moveByKey(event: KeyboardEvent): void {
    const move = KEYS[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    // The day may be in another month, which has to be drawn before it can take the focus.
    flushSync(() => moveTo(move(cursor)));
    grid.current?.querySelector<HTMLElement>("[tabindex='0']")?.focus();
  }

  function pick(date: IsoDate): void {
    moveTo(date);
    onPick(date);
    // The form's preview listens for input, and fields that a script fills report none.
    grid.current?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function cell(date: IsoDate): ReactNode {
    const isPicked = picked.from <= date && date <= picked.to;
    return (
      <td key={date} aria-selected={isPicked} className="p-0">
        <Day
          date={date}
          known={known}
          isPicked={isPicked}
          tabIndex={date === cursor ? 0 : -1}
          onFocus={() => moveTo(date)}
          onClick={() => pick(date)}
        />
      </td>
    );
  }

  return (
    <div className="grid gap-x-5 gap-y-3 sm:grid-cols-[minmax(0,3fr)_minmax(0,2fr)] sm:rounded-lg sm:border sm:p-3">
      <div className="flex flex-col gap-2">
        <div className="flex items-center justify-between gap-2">
          <Button
            size="icon"
            aria-label={t("previous")}
            onClick={() => moveTo(monthsLater(cursor, -1))}
          >
            <ChevronLeft />
          </Button>
          <div aria-live="polite" className="text-center">
            <p id={`${id}-month`} className="font-semibold">
              {format.month(month)}
            </p>
            <p className="text-xs text-muted">{t(awaitsEnd ? "pickEnd" : "pickStart")}</p>
          </div>
          <Button size="icon" aria-label={t("next")} onClick={() => moveTo(monthsLater(cursor, 1))}>
            <ChevronRight />
          </Button>
        </div>
        <MonthTable
          ref={grid}
          role="grid"
          aria-multiselectable
          aria-labelledby={`${id}-month`}
          aria-busy={isLoading}
          className="fades-while-busy"
          month={month}
          cell={cell}
          onKeyDown={moveByKey}
        />
        <Legend />
      </div>
      <div className="flex flex-col gap-3 text-[0.8125rem] max-sm:border-y max-sm:py-3 sm:border-l sm:pl-4">
        {known ? (
          <MonthNotes known={known} {...picked} />
        ) : (
          <p className="text-muted">{t(hasFailed ? "failed" : "loading")}</p>
        )}
      </div>
    </div>
  );
}
