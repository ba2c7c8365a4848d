import { builder, type Props, records } from '@unmarshal/core';
import { configMeta } from '@unmarshal/storybook';
import type { ReactNode } from 'react';
import preview from '../.storybook/preview.ts';

const schema = {
  title: builder.string('title', { defaultValue: 'Menu' }),
  sides: builder.list('sides', { of: ['top', 'left', 'right'], defaultValue: ['top', 'left'] }),
  actions: builder.object('actions', { defaultValue: [{ text: 'Go' }] }),
  sections: records('sections', { name: builder.string('name'), action: builder.object('action') }),
  look: builder.holder({ gap: builder.number('gap', { defaultValue: 4 }), badge: builder.object('badge') }),
};

interface Action {
  text: string;
  icon?: ReactNode;
  parent?: Action;
  id?: bigint;
  node?: Element;
  hint?(): string;
}

function Item({ text, icon, parent, id, node, hint }: Action) {
  return (
    <li>
      {icon}
      {[text, parent && `in ${parent.text}`, id, node?.tagName, hint?.()].filter(Boolean).join(' ')}
    </li>
  );
}

function Menu({ title, sides, actions, sections, look, owner }: Props<typeof schema> & { owner?: Action }) {
  const items = [actions, sections?.map(({ action }) => action), look?.badge, owner].flat().filter(Boolean) as Action[];
  const shown = { title, sides, gap: look?.gap, isArray: Array.isArray(actions) };
  return (
    <>
      <ul data-testid="items">
        {items.map((item) => (
          <Item key={item.text} {...item} />
        ))}
      </ul>
      <pre data-testid="props">{JSON.stringify(shown)}</pre>
    </>
  );
}

/** Stories from CSF factories, with props that hold more than JSON can. */
const meta = preview.meta({ title: 'Menu', component: Menu, tags: ['autodocs'], ...configMeta(schema) });

export const Wide = meta.story({ args: { look: { gap: 12 } } });

function ownParent(text: string): Action {
  const action: Action = { text };
  action.parent = action;
  return action;
}

export const Cycles = meta.story({
  args: {
    actions: [ownParent('Home')],
    sections: [{ name: 'Files', action: ownParent('Open') }],
    look: { badge: ownParent('New') },
    owner: ownParent('Ada'),
  },
});

export const Code = meta.story({
  args: {
    actions: [{ text: 'Star', icon: <b>★</b>, id: 7n }],
    sections: [{ name: 'Files', action: { text: 'Save', icon: <b>↓</b>, hint: () => 'now' } }],
    look: { badge: { text: 'Anchor', node: document.createElement('nav') } },
  },
});
