'use client';
import type { Schema } from '@unmarshal/core';
import { withNamespace } from '@unmarshal/core/internal';
import { type ComponentType, type ElementType, forwardRef } from 'react';
import type { CheckedSchema, Configurable, ConfigurableOptions, PropsOf } from './types.js';
import { type ConfigurableStatics, useConfigured } from './use-configured.js';

/** The static members that React reads. They must stay on the original component. */
const REACT_STATIC = /^(\$\$|_|getDerived|(child)?contextType|(type|render|compare|defaultProps|propTypes)$)/i;

/**
 * Makes an existing component configurable, without editing it. The component receives exactly the props that it is
 * given, until a lookup, a preset or a computed default sets one. The schema's `defaultValue`s are not passed: they
 * state the component's own defaults.
 *
 * @example
 * const QrCode = configurable(QRCodeSVG, { size: builder.number('size', { defaultValue: 128 }) }, { namespace: 'qr' });
 */
export function configurable<C extends Exclude<ElementType, string>, S extends Schema>(
  Component: C,
  schema: S & NoInfer<CheckedSchema<S, PropsOf<C>>>,
  options?: ConfigurableOptions,
): Configurable<C, S>;
export function configurable(
  Component: ComponentType<object>,
  fields: Schema,
  { namespace }: ConfigurableOptions = {},
): unknown {
  if (!Component) throw new TypeError(`configurable: expected a component, but got ${Component}`);
  const schema = namespace ? withNamespace(fields, namespace) : fields;
  const Wrapper = forwardRef((props: object, ref) => useConfigured(Component, schema, props, ref));
  // Members such as `Button.Group` are part of the component's type.
  const inherited = Object.entries(Component).filter(([name]) => !REACT_STATIC.test(name));
  const statics: ConfigurableStatics = { schema, '~original': Component };
  const displayName = `Configurable(${Component.displayName || Component.name || 'Component'})`;
  return Object.assign(Wrapper, Object.fromEntries(inherited), statics, { displayName });
}
