import type { Meta, StoryObj } from '@storybook/react-vite';
import { builder, cssLength, day, defineSchema, duration, type Props, records } from '@unmarshal/core';
import { configMeta } from '@unmarshal/storybook';
import type { CSSProperties } from 'react';

const schema = defineSchema(
  {
    theme: builder.string('theme', { of: ['light', 'dark'], defaultValue: 'light', labels: { dark: 'Night' } }),
    glow: duration('glow', { defaultValue: 300, description: 'How long the dark ticket takes to light up' }),
    width: cssLength('width', { defaultValue: '20rem' }),
    date: day('date', { defaultValue: '2026-12-21' }),
    guests: records(
      'guests',
      {
        name: builder.string('name', { defaultValue: 'Guest' }),
        seat: builder.number('seat', { defaultValue: 1, description: 'The number on the chair' }),
        code: builder.string('code', { secret: true }),
      },
      { defaultValue: [{ name: 'Ada' }] },
    ),
    colors: builder.holder(
      {
        paper: builder.color('paper', { defaultValue: '#ffffff' }),
        ink: builder.color('ink', { defaultValue: '#222222' }),
        edge: builder.color('edge'),
      },
      { label: 'Paper and ink' },
    ),
    hours: builder.holder({
      from: builder.number('from', { defaultValue: 18 }),
      to: builder.number('to', { defaultValue: 22 }),
    }),
  },
  {
    namespace: 'ticket',
    presets: { theme: { dark: { colors: { paper: '#111827', ink: '#eeeeee' } } } },
    defaults: { 'colors.edge': ({ colors }) => colors.ink },
    when: { glow: { theme: 'dark' } },
    rules: [{ on: ['hours'], check: ({ hours }) => hours.from < hours.to || 'it must start before it ends' }],
  },
);

/** It does not call the hook, so all that it shows came as props. */
function Ticket({ guests, ...props }: Props<typeof schema>) {
  const { width, colors } = props;
  const style = {
    width,
    padding: 16,
    background: colors?.paper,
    color: colors?.ink,
    border: `4px solid ${colors?.edge}`,
  };
  const shown = {
    ...props,
    guests: guests?.map(({ code, ...guest }) => ({ ...guest, ...(code && { hasCode: true }) })),
  };
  return (
    <pre data-testid="props" style={style as CSSProperties}>
      {JSON.stringify(shown, null, 2)}
    </pre>
  );
}

/** Records, presets, a worked-out default, a condition and a rule, and the props that they give. */
const meta = { title: 'Ticket', component: Ticket, tags: ['autodocs'], ...configMeta(schema) } satisfies Meta<
  typeof Ticket
>;
export default meta;

export const Light: StoryObj<typeof meta> = {};

export const Dark: StoryObj<typeof meta> = {
  args: { theme: 'dark', guests: [{ name: 'Grace', code: 'sample-code' }] },
};

export const PageColors: StoryObj<typeof meta> = { args: { colors: { paper: 'var(--paper, white)', ink: 'inherit' } } };
