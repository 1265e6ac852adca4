/** A day on the calendar, with no clock or time zone. `month` runs from 1 to 12. */
export interface CalendarDate extends CalendarMonth {
  day: number;
}

export interface CalendarMonth {
  year: number;
  month: number;
}

export function daysInMonth({ year, month }: CalendarMonth): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return [4, 6, 9, 11].includes(month) ? 30 : 31;
}
