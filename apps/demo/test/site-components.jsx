// Components for `unmarshal site` to make a site of. Most print what they receive.
import { builder as b, defineSchema, image, records } from '@unmarshal/core';
import { configurable, useProps } from '@unmarshal/react';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import './site-components.css';

const ICON = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

function PlansView({ onPick: _, ...props }) {
  if (props.seats > 4) throw new Error('No room');
  return <output style={{ overflowWrap: 'anywhere' }}>{JSON.stringify(props)}</output>;
}

export const Plans = configurable(PlansView, {
  code: b.string('code', { label: 'Code', sources: ['props'] }),
  title: b.string('title', { label: 'Title', defaultValue: 'Plans' }),
  open: b.boolean('open', { defaultValue: false }),
  seats: b.number('seats', { label: 'Seats' }),
  fill: b.or(b.number('fill'), b.string('fill', { of: ['none', 'auto'] })),
  ratio: b.string('w/h'),
  handler: b.string('onfocusin'),
  token: b.string('token', { secret: true }),
  plans: records(
    'plans',
    { id: b.string('id'), price: b.number('price', { label: 'Price' }), icon: image('icon') },
    { id: 'id' },
  ),
});

export const rangeSchema = defineSchema(
  {
    min: b.number('min'),
    max: b.number('max', { defaultValue: 20 }),
    marks: records('marks', { at: b.number('at'), note: b.string('note', { label: 'Note', sources: ['url'] }) }),
  },
  { rules: [{ on: ['min', 'max'], check: ({ min, max }) => !(min >= max) || 'min must be below max' }] },
);

export function Range(props) {
  const [config] = useProps(rangeSchema, props);
  return <output>{JSON.stringify(config)}</output>;
}

const OVERLAYS = {
  dialog: { position: 'fixed', top: '50%', translate: '0 -50%', width: 200, height: 300 },
  menu: { position: 'absolute', top: 30, width: 200, height: 250 },
};

function BoxView({ height = 'auto', minHeight, padding }) {
  const [shown, setShown] = useState();
  const toggle = (name) => (
    <button type="button" onClick={() => setShown(shown === name ? undefined : name)}>
      {name}
    </button>
  );
  return (
    <div style={{ height, minHeight, paddingBottom: padding }}>
      <div id="end" style={{ height: 30 }}>
        {toggle('answer')} {toggle('dialog')} {toggle('menu')} <a href="../index.html">Away</a> <a href="#end">Down</a>
      </div>
      {shown === 'answer' && <div style={{ height: 500 }} />}
      {shown in OVERLAYS &&
        createPortal(
          <div role={shown} style={{ ...OVERLAYS[shown], background: 'teal' }}>
            <button type="button" onClick={() => setShown(undefined)}>
              Close
            </button>
          </div>,
          document.body,
        )}
    </div>
  );
}

export const Box = configurable(BoxView, {
  height: b.string('height'),
  minHeight: b.string('min_height'),
  padding: b.number('padding'),
});

export const sampleProps = {
  Plans: {
    children: 'Pick one',
    code: 'A1',
    title: 'Our plans',
    onPick() {},
    plans: [
      { id: 'free', price: 0, icon: ICON, sku: 1 },
      { id: 'Pro_Max', price: 9, icon: ICON, sku: 2 },
    ],
  },
  Range: { marks: [{ at: 1 }] },
};

export const siteMessages = {
  lang: 'en-GB',
  siteTitle: 'Widgets',
  search: 'Find a setting',
  components: { Range: { label: 'Number range', settings: { max: { label: 'Upper limit' } } } },
};
