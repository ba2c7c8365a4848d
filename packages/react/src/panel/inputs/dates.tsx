'use client';
import type { ReactElement } from 'react';
import { Icon } from '../icon.js';
import { usePanel } from '../panel-context.js';
import type { ControlProps } from './control-props.js';
import { TextBox } from './text.js';

interface CalendarProps extends ControlProps {
  day: string;
  valueOn(day: string): unknown;
}

/** A box that takes any spelling, and a calendar for the pointer. */
function Calendar({ day, valueOn, ...props }: CalendarProps): ReactElement {
  const { words } = usePanel();
  return (
    <>
      <span className="um-picker">
        <Icon name="calendar" />
        <input
          type="date"
          aria-label={words.calendarOf(props.label)}
          tabIndex={-1}
          value={day}
          disabled={props.readOnly}
          onChange={({ target }) => props.onChange(target.value ? valueOn(target.value) : undefined)}
        />
      </span>
      <TextBox {...props} />
    </>
  );
}

export const DayBox = (props: ControlProps): ReactElement => (
  <Calendar {...props} day={typeof props.value === 'string' ? props.value : ''} valueOn={(day) => day} />
);

/** A date's day is that in UTC, as in a link. But `new Date(2026, 11, 21)` means the 21st here, and stays local. */
export function DateBox(props: ControlProps): ReactElement {
  const date = props.value instanceof Date ? props.value : undefined;
  const isLocal = date !== undefined && new Date(date).setHours(0, 0, 0, 0) === +date;
  const shifted = isLocal ? new Date(+date - date.getTimezoneOffset() * 60_000) : date;
  const [day = '', time = '00:00:00.000Z'] = shifted?.toISOString().split('T') ?? [];
  return <Calendar {...props} day={day} valueOn={(next) => new Date(`${next}T${isLocal ? '00:00' : time}`)} />;
}
