/** @jsxRuntime classic */
/** @jsx createElement */
/** @jsxFrag Fragment */
import { createElement, Fragment } from '@unmarshal/core';

export const runtime = [createElement, Fragment];

export const group = (
  <>
    <number name="n" defaultValue={3} />
    {/* @ts-expect-error a default of the wrong type */}
    <number name="m" defaultValue="3" />
  </>
);
