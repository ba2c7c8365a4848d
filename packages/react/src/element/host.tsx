'use client';
import { type Issue, type Lookup, propsLookup, type Schema } from '@unmarshal/core';
import { type ComponentType, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { CHANGES_STRATEGY, isConfigurable, useConfigured } from '../configurable/use-configured.js';
import { getOwnLookups } from '../lookup-strategy.js';
import { ConfigProvider } from '../provider.js';
import { oncePerIssue } from '../report-issues.js';
import { getRestProps } from '../rest-props.js';
import { useExplain } from '../use-explain.js';
import { attributeLookup } from './attribute-lookup.js';

interface HostProps {
  element: HTMLElement;
  Component: ComponentType<object>;
  schema: Schema;
  properties: Record<string, unknown>;
  lookup: Lookup | undefined;
  onIssue(issue: Issue): void;
}

function ResolvedComponent({ element, Component, schema, properties, onIssue }: HostProps): ReactElement {
  const lookups = useMemo(() => [propsLookup(properties), attributeLookup(element)], [properties, element]);
  const { config, issues } = useExplain(schema, lookups);
  const handledIssues = useRef(new Set<string>());
  useEffect(() => issues.forEach(oncePerIssue(onIssue, handledIssues.current)), [issues, onIssue]);
  return <Component {...getRestProps(properties, schema)} {...config} />;
}

const ATTRIBUTES_STRATEGY = { ...CHANGES_STRATEGY, getOwnLookups };

/** A `configurable` component receives only what is set, and never the schema's defaults. */
function ConfiguredComponent({ element, Component, schema, properties }: HostProps): ReactElement {
  const lookup = useMemo(() => attributeLookup(element), [element]);
  const original = isConfigurable(Component) ? Component['~original'] : Component;
  return useConfigured(original, schema, properties, null, lookup, ATTRIBUTES_STRATEGY);
}

/** The component's own hook receives every default as a prop, so its issues would be false alarms. */
const ignore = () => {};

/**
 * Renders an element's component. Its props are the resolved config and the element's other properties. A setting that
 * props may not set reaches the component's own hook through the provider.
 */
export const Host = (props: HostProps): ReactElement =>
  isConfigurable(props.Component) ? (
    <ConfigProvider lookup={props.lookup} onIssue={props.onIssue}>
      <ConfiguredComponent {...props} />
    </ConfigProvider>
  ) : (
    <ConfigProvider lookup={props.lookup} onIssue={ignore}>
      <ResolvedComponent {...props} />
    </ConfigProvider>
  );
