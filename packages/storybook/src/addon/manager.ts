import { createElement } from 'react';
import { api } from './manager-api.js';
import { Panel } from './panel.js';

api.addons.register('unmarshal', () => {
  api.addons.add('unmarshal/panel', {
    type: api.types.PANEL,
    title: 'Parameters',
    paramKey: 'unmarshal',
    render: ({ active }) => (active ? createElement(Panel) : null),
  });
});
