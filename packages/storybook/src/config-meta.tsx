import { type Schema, toQuery } from '@unmarshal/core';
import { describeField, withMembers } from '@unmarshal/core/internal';
import * as React from 'react';
import { addons } from 'storybook/internal/preview-api';
import type { ArgTypes } from 'storybook/internal/types';
import { REPORT_EVENT, type Report } from './addon/protocol.js';
import { toArgTypes } from './arg-types.js';
import { type FlatArgs, toArgs } from './args.js';
import type { Values } from './nested.js';
import { readArgs } from './read-args.js';
import { settingsOf } from './settings.js';

// Not `@storybook/react`'s own type: as a peer, npm would take its newest major, whichever Storybook is installed.
// It is declared as a method, whose parameters are compared both ways, so that one of that type passes for it too.
type Decorator = {
  decorate(
    Story: (update?: { args?: Values }) => React.ReactElement,
    context: { id: string; args: Values; initialArgs: Values; unmappedArgs?: Values },
  ): React.ReactElement;
}['decorate'];

/** The part of a story's meta that a schema gives. */
export interface ConfigMeta {
  argTypes: ArgTypes;
  args: FlatArgs;
  decorators: Decorator[];
  parameters: Record<string, unknown>;
}

const notice: React.CSSProperties = {
  margin: '0 0 12px',
  padding: '8px 12px',
  borderRadius: 4,
  background: '#fdecea',
  color: '#8a1c12',
  font: '13px/1.4 system-ui, sans-serif',
};

function TellPanel({ storyId, query, rows }: Report) {
  React.useEffect(() => {
    addons.getChannel().emit(REPORT_EVENT, { storyId, query, rows });
  }, [storyId, query, rows]);
  return null;
}

function decoratorOf(schema: Schema): Decorator {
  const settings = settingsOf(schema);
  const rows = withMembers(settings)
    .filter(({ internal }) => !internal)
    .map((info) => ({ key: info.key, path: info.path, description: info.field.description, ...describeField(info) }));
  const conditional = settings.filter(({ editable, conditions }) => editable && conditions.length > 0);
  return (Story, { id, args, unmappedArgs, initialArgs }) => {
    // Storybook takes the args of hidden controls away, but `when` must not change the config.
    const hidden = Object.fromEntries(conditional.map(({ name }) => [name, unmappedArgs?.[name]]));
    const { props, values, errors } = readArgs(schema, settings, { ...hidden, ...args }, initialArgs);
    const messages = new Set(errors.map(({ message }) => message));
    return (
      <>
        {[...messages].map((message) => (
          <p key={message} role="alert" style={notice}>
            {message}
          </p>
        ))}
        <TellPanel rows={rows} storyId={id} query={toQuery(schema, values)} />
        <Story args={props} />
      </>
    );
  };
}

/** Spread into a story's meta, it gives each field a control and the component its ordinary nested props. */
export function configMeta(schema: Schema): ConfigMeta {
  return {
    argTypes: toArgTypes(schema),
    args: toArgs(schema),
    decorators: [decoratorOf(schema)],
    parameters: { controls: { expanded: true } },
  };
}
