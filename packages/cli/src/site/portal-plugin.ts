import type { Plugin } from 'vite';

export const portalPlugin = (): Plugin => ({ name: 'unmarshal:portals' });
