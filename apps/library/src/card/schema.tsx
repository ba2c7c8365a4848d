/** @jsxImportSource @unmarshal/core */
import { cssLength as Length, defineSchema as Schema, type SchemaOf } from '@unmarshal/core';
import { dark, light, theme } from '../theme.js';
import type { CardConfig, CardProps } from './config.js';

/** The card's settings. */
export const schema: SchemaOf<CardConfig, CardProps> = (
  <Schema
    namespace="card"
    presets={{
      theme: {
        dark: { colors: { background: dark.background, text: dark.text, border: dark.border, accent: dark.accent } },
      },
    }}
  >
    <Length name="width" defaultValue="auto" label="Width" description="Width of the whole card" />
    <Length name="padding" defaultValue="1.5rem" label="Padding" description="Space around the content" />
    <Length name="radius" defaultValue="14px" label="Corners" description="Radius of the corners" />
    <boolean name="shadow" defaultValue={true} label="Shadow" description="Whether the card casts a shadow" />
    {theme}
    <holder name="colors" label="Colours">
      <color name="background" defaultValue={light.background} label="Background" description="Fill of the card" />
      <color name="text" defaultValue={light.text} label="Text" description="Colour of the heading and the content" />
      <color name="border" defaultValue={light.border} label="Border" description="Colour of the outline" />
      <color name="accent" defaultValue={light.accent} label="Accent" description="Colour of the icon" />
    </holder>
  </Schema>
);
