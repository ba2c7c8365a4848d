/** @jsxImportSource @unmarshal/core */
import type { SchemaOf } from '@unmarshal/core';
import type { CardConfig } from './config.ts';

/** The settings of the person card. */
export const schema: SchemaOf<CardConfig> = (
  <unmarshaller>
    <string name="person_name" prop="name" defaultValue="Ada" description="Name on the card" />
    <number name="person_age" prop="age" min={0} integer description="Age in years" />
    <holder name="colors">
      <color name="background_color" prop="background" defaultValue="#69b0dc" description="Colour of the card" />
    </holder>
  </unmarshaller>
);
