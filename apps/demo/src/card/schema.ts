import { builder } from '@unmarshal/core';

/** The settings of the person card. */
export const schema = {
  name: builder.string('person_name', { defaultValue: 'Ada', description: 'Name on the card' }),
  age: builder.number('person_age', { min: 0, integer: true, description: 'Age in years' }),
  colors: builder.holder({
    background: builder.color('background_color', { defaultValue: '#69b0dc', description: 'Colour of the card' }),
  }),
};
