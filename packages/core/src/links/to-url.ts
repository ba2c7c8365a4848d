import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import type { PropsInput } from '../schema/infer.js';
import { editUrl } from './edit-url.js';
import { encodeQueryEnd } from './encode.js';
import { createParams } from './params.js';

/**
 * Returns the query string, without `?`, that sets these values. Omits secrets, fields that links may not set, and
 * values that would apply anyway, such as defaults.
 */
export function toQuery<S extends Schema>(schema: S, values: NoInfer<PropsInput<S>>): string {
  return encodeQueryEnd([...new Set(createParams(getPlan(schema), values, '', false).values())].join('&'));
}

/**
 * Returns the URL with the schema's parameters replaced by the result of `toQuery`. Keeps other parameters and the
 * fragment.
 */
export function toUrl<S extends Schema>(url: string | URL, schema: S, values: NoInfer<PropsInput<S>>): string {
  const text = String(url);
  // Text without `=`, such as `embed.html`, is a URL and not a query string.
  return editUrl(/^[^?#]*[?=]/.test(text) ? text : text.replace(/#|$/, '?$&'), schema, { values, remove: () => true });
}
