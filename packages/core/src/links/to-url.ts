import { getPlan } from '../resolver/plan.js';
import type { Schema } from '../schema/field.js';
import type { Props } from '../schema/infer.js';
import { editUrl } from './edit-url.js';
import { createParams } from './params.js';

/** The query, without its `?`, that gives these values. What the link would give anyway, secrets and fields that a link may not set are left out. */
export function toQuery<S extends Schema>(schema: S, values: NoInfer<Props<S>>): string {
  return [...new Set(createParams(getPlan(schema), values, '', false).values())].join('&');
}

/** The address with the schema's parameters replaced by those of `toQuery`. Other parameters and the fragment are kept. */
export function toUrl<S extends Schema>(url: string | URL, schema: S, values: NoInfer<Props<S>>): string {
  const text = String(url);
  // With no `=`, even `embed.html` is an address and not a bare query.
  return editUrl(/^[^?#]*[?=]/.test(text) ? text : text.replace(/#|$/, '?$&'), schema, { values, remove: () => true });
}
