import type { ButtonProps } from './button/Button.js';
import type { CardProps } from './card/Card.js';

/** What `unmarshal site` shows in the components that would otherwise be empty. */
export const sampleProps: { Button: ButtonProps; Card: CardProps } = {
  Button: { children: 'Save changes' },
  Card: { icon: '★', heading: 'Team plan', children: 'Shared dashboards and a year of history, for up to ten people.' },
};
