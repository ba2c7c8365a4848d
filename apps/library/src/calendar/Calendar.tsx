'use client';
import { useProps } from '@unmarshal/react';
import { type ComponentProps, type ReactElement, useState } from 'react';
import { DayPicker } from 'react-day-picker';
import { styled } from '../styled.js';
import type { CalendarProps as Settings } from './config.js';
import { schema } from './schema.js';
import 'react-day-picker/style.css';
import './calendar.css';

export interface CalendarProps extends Settings, Omit<ComponentProps<'div'>, keyof Settings | 'onChange' | 'children'> {
  /** Hears each pick, as text such as `2026-12-21`. */
  onChange?: (day: string) => void;
}

const WEEKDAYS = { sunday: 0, monday: 1, saturday: 6 } as const;

// DayPicker works in local dates.
const toDate = (day: string) => new Date(`${day}T00:00`);
const toDay = (date: Date) =>
  new Date(Date.UTC(date.getFullYear(), date.getMonth(), date.getDate())).toISOString().slice(0, 10);
const monthNumber = (date: Date) => date.getFullYear() * 12 + date.getMonth();

/** Picks one day. With `value` it is controlled; without, it keeps the pick itself. */
export function Calendar(props: CalendarProps): ReactElement {
  const [config, { onChange, ...rest }] = useProps(schema, props);
  const [own, setOwn] = useState(config.defaultValue);
  const picked = props.value === undefined ? own : config.value;

  const selected = picked ? toDate(picked) : undefined;
  const min = config.min ? toDate(config.min) : undefined;
  const max = config.max ? toDate(config.max) : undefined;

  // When the picked day changes to one that is out of view, the calendar turns to it.
  const [view, setView] = useState({ picked, month: selected ?? new Date() });
  if (view.picked !== picked) {
    const ahead = selected ? monthNumber(selected) - monthNumber(view.month) : 0;
    setView({ picked, month: selected && (ahead < 0 || ahead >= config.months) ? selected : view.month });
  }

  function pick(date: Date) {
    const day = toDay(date);
    setOwn(day);
    onChange?.(day);
  }

  return (
    <div {...rest} {...styled('ui-calendar', { radius: config.radius, ...config.colors }, rest)}>
      <DayPicker
        mode="single"
        required
        selected={selected}
        onSelect={pick}
        month={view.month}
        onMonthChange={(month) => setView({ picked, month })}
        startMonth={min}
        endMonth={max}
        disabled={[...config.closed.map(toDate), min ? { before: min } : false, max ? { after: max } : false]}
        modifiers={{ marked: config.marked.map(toDate) }}
        modifiersClassNames={{ marked: 'ui-calendar-marked' }}
        numberOfMonths={config.months}
        weekStartsOn={WEEKDAYS[config.weekStart]}
        navLayout="around"
      />
    </div>
  );
}
