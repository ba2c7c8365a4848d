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

/** A text input for any date format, and a native date picker. */
function Calendar({ day, valueOn, ...props }: CalendarProps): ReactElement {
  const { messages } = usePanel();
  return (
    <>
      <span className="um-picker">
        <Icon name="calendar" />
        <input
          type="date"
          aria-label={messages.calendarOf(props.label)}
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

/** Shows the day in UTC, as a link does. A date at local midnight, such as `new Date(2026, 11, 21)`, stays local. */
export function DateBox(props: ControlProps): ReactElement {
  const date = props.value instanceof Date ? props.value : undefined;
  const isLocal = date !== undefined && new Date(date).setHours(0, 0, 0, 0) === +date;
  const shifted = isLocal ? new Date(+date - date.getTimezoneOffset() * 60_000) : date;
  const [day = '', time = '00:00:00.000Z'] = shifted?.toISOString().split('T') ?? [];
  return <Calendar {...props} day={day} valueOn={(next) => new Date(`${next}T${isLocal ? '00:00' : time}`)} />;
}
