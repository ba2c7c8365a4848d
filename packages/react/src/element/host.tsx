'use client';
import { type Issue, type Lookup, propsLookup, type Schema } from '@unmarshal/core';
import { type ComponentType, type ReactElement, useEffect, useMemo, useRef } from 'react';
import { ConfigProvider } from '../provider.js';
import { once } from '../report.js';
import { restOf } from '../rest-props.js';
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

function Resolved({ element, Component, schema, properties, onIssue }: HostProps): ReactElement {
  const lookups = useMemo(() => [propsLookup(properties), attributeLookup(element)], [properties, element]);
  const { config, issues } = useExplain(schema, lookups);
  const heard = useRef(new Set<string>());
  useEffect(() => issues.forEach(once(onIssue, heard.current)), [issues, onIssue]);
  return <Component {...restOf(properties, schema)} {...config} />;
}

/** The provider would also hear the component's own hook, which takes every default for a prop. */
const ignore = () => {};

/**
 * Renders an element's component with the resolved config, and the other properties, as its props. A setting that is
 * closed to props reaches the component's own hook through the provider.
 */
export const Host = (props: HostProps): ReactElement => (
  <ConfigProvider lookup={props.lookup} onIssue={ignore}>
    <Resolved {...props} />
  </ConfigProvider>
);
