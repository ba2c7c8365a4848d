// A component that throws at some settings, for `unmarshal site` to make a site of.
import { builder } from '@unmarshal/core';

export const schema = { seats: builder.number('seats', { label: 'Seats', defaultValue: 1 }) };

export default function Fragile({ seats }: { seats: number }) {
  if (seats > 4) throw new Error(`No room for <b>${seats}</b>`);
  return <p>Room for {seats}</p>;
}
