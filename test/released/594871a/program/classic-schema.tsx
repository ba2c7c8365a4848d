/** @jsxRuntime classic */
/** @jsx createElement */
/** @jsxFrag Fragment */
// biome-ignore lint/correctness/noUnusedImports: The compiled JSX calls them.
import { createElement, duration as Duration, Fragment, records as Records, type Schema } from '@unmarshal/core';

const members: Schema = (
  <>
    <color name="color" />
    <Duration name="delay" unit="s" defaultValue={2} />
  </>
);

export const schema: Schema = (
  <unmarshaller>
    <Records name="series">{members}</Records>
  </unmarshaller>
);
