/** @jsxImportSource @unmarshal/core */
import {
  day as Day,
  defineSchema as Define,
  cssLength as Length,
  records as Records,
  type SchemaOf,
} from '@unmarshal/core';
import { ratio as Ratio } from './schema.js';

export interface ChartConfig {
  readonly wide: boolean | undefined;
  readonly width: string;
  readonly series: { readonly color: string; readonly from: string | undefined }[] | undefined;
}

export interface ChartProps {
  wide?: boolean | undefined;
  width?: string | number | undefined;
}

export const schema: SchemaOf<ChartConfig, ChartProps> = (
  <Define namespace="chart" presets={{ wide: { true: { width: '100%' } } }}>
    <boolean name="wide" />
    <Length name="width" defaultValue="20rem" />
    <Ratio name="shape" />
    <list name="closed" item={Day} />
    <Records name="series" maxItems={8}>
      <color name="color" defaultValue="#6366f1" />
      <Day name="first_day" prop="from" />
    </Records>
  </Define>
);
