import type { Meta, StoryObj } from '@storybook/react-vite';
import { configMeta } from '@unmarshal/storybook';
import { Card } from './Card.tsx';
import { schema } from './schema.tsx';

const meta = { title: 'Card', component: Card, tags: ['autodocs'], ...configMeta(schema) } satisfies Meta<typeof Card>;
export default meta;

export const Default: StoryObj<typeof meta> = {};

export const Grace: StoryObj<typeof meta> = { args: { name: 'Grace', age: 85, colors: { background: '#7c3aed' } } };
