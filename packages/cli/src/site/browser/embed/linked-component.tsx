// Renders a component with a link's settings, above its saved values and its sample props.
import { fields, type Issue, type LookupObject, type Schema, type SettingInfo } from '@unmarshal/core';
import { defineLookup, type LeafInfo, openLookup, uncheckedPropsLookup, withMembers } from '@unmarshal/core/internal';
import { ConfigProvider, useUnmarshal } from '@unmarshal/react';
import { type ReactElement, useMemo } from 'react';
import type { Samples } from '../samples.js';
import type { SiteComponent } from '../site.js';

interface LinkedComponentProps {
  component: SiteComponent;
  samples: Samples;
  /** The lookups of the link, highest precedence first. */
  link: LookupObject[];
  saved: LookupObject;
  onIssue(issue: Issue): void;
}

const EMPTY = { keys: () => [], read: () => undefined };

/** Returns a copy of a lookup that has values only for the schemas that pass the filter. */
const filterBySchema = (lookup: LookupObject, filter: (schema: Schema) => boolean): LookupObject => ({
  ...lookup,
  ...defineLookup({
    source: lookup.source,
    loose: lookup.loose ?? false,
    open: (view) => (filter(view.schema) ? openLookup(lookup, view) : EMPTY),
  }),
});

const isClosedToProps = (info: SettingInfo): boolean =>
  withMembers([info]).some((part) => part.leavesFor('props').length === 0);

/** Returns a lookup of the resolved values that the component's own hook would not accept as props. */
function createClosedValuesLookup(schema: Schema, config: object, closed: SettingInfo[]): LookupObject {
  const values = uncheckedPropsLookup(config);
  return {
    ...values,
    keys: (leaves) => ((leaves[0] as LeafInfo | undefined)?.view.schema === schema ? Object.keys(config) : []),
    read: (key, leaf, warn) =>
      closed.some(({ path }) => path === leaf.path) ? values.read(key, leaf, warn) : undefined,
  };
}

/** Passes the config as props, so that the component need not use a hook of ours. */
function ResolvedComponent({
  component: { Component, schema },
  samples,
  link,
  saved,
}: LinkedComponentProps): ReactElement {
  const lookups = useMemo(() => [...link, saved, samples.lookup], [link, saved, samples]);
  const config = useUnmarshal(schema, lookups);
  const closed = useMemo(() => fields(schema).filter(isClosedToProps), [schema]);
  const overrides = useMemo(
    () => (closed.length > 0 ? createClosedValuesLookup(schema, config, closed) : undefined),
    [schema, config, closed],
  );
  return (
    <ConfigProvider overrides={overrides}>
      <Component {...samples.props} {...config} />
    </ConfigProvider>
  );
}

/**
 * The link is read once for the component's schema. If the component's own hook read it again, below the props, a value
 * that a rule has rejected could come back. Components with other schemas inside it read the link as in any app.
 */
export function LinkedComponent(props: LinkedComponentProps): ReactElement {
  const { component, samples, link, saved, onIssue } = props;
  const { Component, schema, isConfigurable } = component;
  const [ownLink, otherLink] = useMemo(
    () => [
      [...link, saved].map((lookup) => filterBySchema(lookup, (other) => other === schema)),
      link.map((lookup) => filterBySchema(lookup, (other) => other !== schema)),
    ],
    [link, saved, schema],
  );
  // A configurable component must not receive the schema's defaults. The link is an override, to win over the samples.
  return (
    <ConfigProvider overrides={isConfigurable ? ownLink : undefined} lookup={otherLink} onIssue={onIssue}>
      {isConfigurable ? <Component {...samples.props} /> : <ResolvedComponent {...props} />}
    </ConfigProvider>
  );
}
