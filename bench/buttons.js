// A button of 8 settings, 3 of them given as props beside a handler, written with each contestant. Node and the browser both run this.
import { MantineThemeProvider, useProps as useMantineProps } from '@mantine/core';
import { builder } from '@unmarshal/core';
import { ConfigProvider, configurable, propsLookup, urlLookup, useProps, useUnmarshal } from '@unmarshal/react';
import { createElement as h } from 'react';

const COUNT = 2000;

const VARIANTS = ['filled', 'light', 'outline'];
const SIZES = ['s', 'm', 'l'];

const defaults = {
  label: 'Button',
  variant: 'filled',
  size: 'm',
  color: '#228be6',
  radius: 4,
  disabled: false,
  loading: false,
  wide: false,
};

const schema = {
  label: builder.string('label', { defaultValue: defaults.label }),
  variant: builder.string('variant', { defaultValue: defaults.variant, of: VARIANTS }),
  size: builder.string('size', { defaultValue: defaults.size, of: SIZES }),
  color: builder.color('color', { defaultValue: defaults.color }),
  radius: builder.number('radius', { defaultValue: defaults.radius, min: 0 }),
  disabled: builder.boolean('disabled', { defaultValue: defaults.disabled }),
  loading: builder.boolean('loading', { defaultValue: defaults.loading }),
  wide: builder.boolean('wide', { defaultValue: defaults.wide }),
};

function view({ label, variant, size, color, radius, disabled, loading, wide }, onClick) {
  const className = `${variant} ${size}${wide ? ' wide' : ''}`;
  return h(
    'button',
    { type: 'button', onClick, className, disabled: disabled || loading, style: { color, borderRadius: radius } },
    label,
  );
}

const Plain = ({
  label = 'Button',
  variant = 'filled',
  size = 'm',
  color = '#228be6',
  radius = 4,
  disabled = false,
  loading = false,
  wide = false,
  onClick,
}) => view({ label, variant, size, color, radius, disabled, loading, wide }, onClick);
const WithMantine = (props) => view(useMantineProps('Button', defaults, props), props.onClick);
const WithProps = (props) => view(useProps(schema, props)[0], props.onClick);
const WithLookup = (props) => view(useUnmarshal(schema, propsLookup(props)), props.onClick);
const Configurable = configurable(Plain, schema, { namespace: 'button' });
const NoProvider = ({ children }) => children;
const Provider = ({ children }) => h(ConfigProvider, { overrides: urlLookup() }, children);

const CONTESTANTS = {
  "Mantine's useProps": [MantineThemeProvider, WithMantine],
  'default parameters': [NoProvider, Plain],
  configurable: [NoProvider, Configurable],
  'configurable, provider': [Provider, Configurable],
  useProps: [NoProvider, WithProps],
  'useProps, provider': [Provider, WithProps],
  useUnmarshal: [NoProvider, WithLookup],
  'useUnmarshal, provider': [Provider, WithLookup],
};

export const NAMES = Object.keys(CONTESTANTS);

/** No two buttons have the same props, and `turn` changes one prop of each. */
function Toolbar({ Button, turn }) {
  return Array.from({ length: COUNT }, (_, key) =>
    h(Button, {
      key,
      label: `Item ${key}`,
      variant: VARIANTS[key % 3],
      size: SIZES[(key + turn) % 3],
      onClick: () => key,
    }),
  );
}

export function pageOf(name, turn) {
  const [Wrapper, Button] = CONTESTANTS[name];
  return h(Wrapper, null, h(Toolbar, { Button, turn }));
}

/** Throws unless the HTML ends with the last button as it should be. */
export function checkPage(html, turn) {
  const key = COUNT - 1;
  const last = html.slice(html.lastIndexOf('<button'));
  const wanted = [`class="${VARIANTS[key % 3]} ${SIZES[(key + turn) % 3]}"`, '4px', `>Item ${key}<`];
  if (!wanted.every((part) => last.includes(part))) throw new Error(`The last button is wrong: ${last}`);
}
