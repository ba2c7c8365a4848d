// A component's `sampleProps`, which rank just above the defaults.
import { explain, type Issue, type LookupObject, propsLookup } from '@unmarshal/core';
import { uncheckedPropsLookup, withValueAt } from '@unmarshal/core/internal';
import type { SiteComponent } from './site.js';

export interface Samples {
  props: object;
  /** Its source is `default`, so the panel and the snippets do not count a sample as a change. */
  lookup: LookupObject;
  /** The errors of the sample props that were left out. */
  issues: Issue[];
}

/** A `configurable` component takes any prop as it is. For other components, a sample that is not valid is left out. */
export function getSamples({ schema, isConfigurable, sampleProps = {} }: SiteComponent): Samples {
  const found = isConfigurable ? [] : explain(propsLookup(sampleProps), schema).issues;
  const issues = found.filter(
    ({ source, severity, code }) => source === 'props' && severity === 'error' && code !== 'required',
  );
  const paths = issues.flatMap(({ path, others = [] }) => [path ?? [], others.map((other) => other.path)].flat());
  const props = paths.reduce((rest, path) => withValueAt(rest, path.split('.'), undefined), sampleProps);
  return { props, lookup: { ...uncheckedPropsLookup(props), source: 'default' }, issues };
}
