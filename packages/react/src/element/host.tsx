'use client';
import { type Issue, type Lookup, type LookupObject, propsLookup, type Schema } from '@unmarshal/core';
import {
  explainResolution,
  type Resolution,
  resolvedPropsLookup,
  type Stack,
  selectChanges,
  uncheckedPropsLookup,
} from '@unmarshal/core/internal';
import { type ComponentType, type ReactElement, type ReactNode, useContext, useEffect, useMemo, useRef } from 'react';
import { ChangeBoundary } from '../configurable/change-boundary.js';
import { isConfigurable } from '../configurable/use-configured.js';
import { StoreContext } from '../context.js';
import { getOwnLookups } from '../lookup-strategy.js';
import { ConfigProvider } from '../provider.js';
import { oncePerIssue } from '../report-issues.js';
import type { ReadStrategy } from '../request.js';
import { getRestProps } from '../rest-props.js';
import { useConfig } from '../use-config.js';
import { attributeLookup } from './attribute-lookup.js';
import { RecoveryBoundary } from './recovery-boundary.js';
import { createSampleResolver, withSamples } from './sample-props.js';
import { splitProperties } from './text-properties.js';

type Values = Record<string, unknown>;

/** A hook that returns one element's own lookup, which ranks below its attributes, or `undefined` while that loads. */
export type UseLookup = (element: HTMLElement) => Lookup | undefined;

interface DefinitionOptions {
  Component: ComponentType<object>;
  schema: Schema;
  lookup: Lookup | undefined;
  sampleProps: object | undefined;
  useLookup: UseLookup;
}

/** What all the elements of one tag share. */
export interface Definition extends DefinitionOptions {
  toLookup(props: object): LookupObject;
  strategy: ReadStrategy;
}

export function createDefinition(options: DefinitionOptions): Definition {
  const { Component, schema, sampleProps } = options;
  const toLookup = isConfigurable(Component) ? uncheckedPropsLookup : propsLookup;
  const resolveWithSamples = createSampleResolver(schema, sampleProps, toLookup);
  const strategy: ReadStrategy = {
    getOwnLookups,
    read: ({ stack, own, snapshot }) =>
      resolveWithSamples((lowest) => (stack as Stack).resolve(schema, [...(own?.lookups ?? []), ...lowest], snapshot)),
    select: (resolution) => resolution,
  };
  return { ...options, toLookup, strategy };
}

interface HostProps {
  definition: Definition;
  element: HTMLElement;
  properties: Values;
  /** The element's content, if it has any. */
  content: ReactNode;
  onIssue(issue: Issue): void;
}

interface RenderProps extends Definition {
  resolution: Resolution;
  /** The properties and the sample props. */
  props: Values;
}

/** The component's props are the config and the element's other properties. */
function PlainComponent({ Component, schema, lookup, resolution, props }: RenderProps): ReactElement {
  const lookups = useMemo(() => [resolvedPropsLookup(resolution), lookup ?? []], [resolution, lookup]);
  return (
    <ConfigProvider lookup={lookups}>
      <Component {...getRestProps(props, schema)} {...resolution.config} />
    </ConfigProvider>
  );
}

/** A `configurable` component receives only what is set, and never the schema's defaults. */
function ConfiguredComponent({ Component, schema, lookup, resolution, props }: RenderProps): ReactElement {
  const store = useContext(StoreContext);
  const original = isConfigurable(Component) ? Component['~original'] : Component;
  const changes = selectChanges(resolution);
  return (
    <ConfigProvider lookup={lookup}>
      <ChangeBoundary {...{ schema, changes, store }} Component={original} ownProps={props} forwardedRef={null} />
    </ConfigProvider>
  );
}

function Resolver({
  definition,
  element,
  properties,
  content,
  onIssue,
  ownLookup,
}: HostProps & { ownLookup: Lookup }): ReactElement {
  const { Component, schema, lookup, sampleProps, toLookup, strategy } = definition;
  const [props, lookups] = useMemo(() => {
    const [own, text] = splitProperties(content ? { ...properties, children: content } : properties, schema);
    const all: Lookup = [toLookup(own), text, attributeLookup(element), ownLookup, lookup ?? []];
    return [withSamples(own, sampleProps as Values | undefined, schema), all];
  }, [schema, lookup, sampleProps, toLookup, element, ownLookup, properties, content]);
  const resolution = useConfig({ schema, props: undefined, lookup: lookups, scope: undefined, strategy }) as Resolution;

  const { config, origins, issues } = useMemo(() => explainResolution(resolution), [resolution]);

  const isPlain = !isConfigurable(Component);
  const handledIssues = useRef(new Set<string>());
  useEffect(() => {
    if (isPlain) issues.forEach(oncePerIssue(onIssue, handledIssues.current));
  }, [isPlain, issues, onIssue]);

  const Render = isPlain ? PlainComponent : ConfiguredComponent;
  const sources = Object.values(origins)
    .map(({ source }) => source)
    .join();
  // Pages often change attributes that are no setting, such as `style`, and the component need not render for those.
  // biome-ignore lint/correctness/useExhaustiveDependencies: a resolution is new only if its values or sources are
  return useMemo(
    () => (
      <RecoveryBoundary inputs={[props, config]}>
        <Render {...definition} resolution={resolution} props={props} />
      </RecoveryBoundary>
    ),
    [props, config, sources],
  );
}

/** A plain component's own hook receives every default as a prop, so its issues would be false alarms. */
const ignore = () => {};

/** Renders an element's component. Sample props rank below `lookup`, so it resolves above the provider of `lookup`. */
export function Host(props: HostProps): ReactElement {
  const { Component, useLookup } = props.definition;
  const ownLookup = useLookup(props.element);
  return (
    <ConfigProvider onIssue={isConfigurable(Component) ? props.onIssue : ignore}>
      {ownLookup && <Resolver {...props} ownLookup={ownLookup} />}
    </ConfigProvider>
  );
}
