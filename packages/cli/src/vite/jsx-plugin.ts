import { type Plugin, parseSync, transformWithOxc } from 'vite';

/** Compiles JSX in .js, .mjs and .cjs files, which Vite rejects. */
export function jsxPlugin(): Plugin {
  return {
    name: 'unmarshal:jsx',
    enforce: 'pre',
    transform: {
      filter: { id: /^[^\0?]*\.[cm]?js$/, code: /<\/|\/>/ },
      async handler(source, id) {
        if (parseSync(id, source).errors.length === 0) return undefined;
        const config = this.environment.getTopLevelConfig();
        const jsx = { runtime: 'automatic', development: false } as const;
        const { code, map } = await transformWithOxc(source, id, { lang: 'jsx', jsx }, undefined, config);
        return { code, map: map ?? null };
      },
    },
  };
}
