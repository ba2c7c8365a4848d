import type { Meta, StoryObj } from '@storybook/react-vite';
import { configMeta } from '@unmarshal/storybook';
import { useState } from 'react';
import { Calendar } from './Calendar.js';
import { schema } from './schema.js';

const meta = { component: Calendar, tags: ['autodocs'], ...configMeta(schema) } satisfies Meta<typeof Calendar>;
export default meta;

type Story = StoryObj<typeof meta>;

export const Uncontrolled: Story = { args: { defaultValue: '2027-03-10', marked: ['2027-03-17', '2027-03-25'] } };
export const Dark: Story = { args: { ...Uncontrolled.args, theme: 'dark' } };
export const Booking: Story = {
  args: { months: 2, min: '2027-03-08', max: '2027-04-23', closed: ['2027-03-26', '2027-03-29'] },
};
export const Controlled: Story = {
  render: function Owner(args) {
    const [day, setDay] = useState('2027-03-10');
    return (
      <>
        <Calendar {...args} value={day} onChange={setDay} />
        <p>
          <input type="date" aria-label="Day" value={day} onChange={(event) => setDay(event.target.value)} />
        </p>
      </>
    );
  },
};
