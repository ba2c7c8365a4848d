import docs from '@storybook/addon-docs';
import { definePreview } from '@storybook/react-vite';
import * as unmarshal from '@unmarshal/storybook/preview';

export default definePreview({ addons: [docs(), unmarshal] });
