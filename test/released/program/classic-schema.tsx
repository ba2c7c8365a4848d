/** @jsxRuntime classic */
/** @jsx createElement */
/** @jsxFrag Fragment */
// biome-ignore lint/correctness/noUnusedImports: The compiled JSX calls them.
import { createElement, Fragment, type Schema } from '@unmarshal/core';

const sizes: Schema = (
  <>
    <number name="width" />
    <number name="height" defaultValue={2} />
  </>
);

export const schema: Schema = <unmarshaller>{sizes}</unmarshaller>;
