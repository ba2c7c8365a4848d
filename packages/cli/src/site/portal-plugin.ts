// Makes every portal in element.js take the element's styles with it, by replacing react-dom's `createPortal`.
import { dirname } from 'node:path';
import type { Plugin } from 'vite';

const ELEMENT_ENTRY = '@unmarshal/react/element';
const WRAPPER = '\0unmarshal:react-dom';

/** Libraries use named, default and namespace imports, and `require`. */
const getWrapper = (reactDom: string, element: string): string => `
  import ReactDOM from ${JSON.stringify(reactDom)};
  import { createPortal } from ${JSON.stringify(element)};
  export * from ${JSON.stringify(reactDom)};
  export { createPortal };
  export default { ...ReactDOM, createPortal };`;

export function portalPlugin(): Plugin {
  let entry: string | undefined;
  return {
    name: 'unmarshal:portals',
    enforce: 'pre',
    resolveId: {
      order: 'pre',
      async handler(id, importer) {
        if (id === ELEMENT_ENTRY) entry ??= importer;
        if (id !== 'react-dom' || !importer) return undefined;
        const [reactDom, element] = await Promise.all([id, ELEMENT_ENTRY].map((name) => this.resolve(name, entry)));
        if (!reactDom || !element) return undefined;
        // The wrapper is built from these two packages, so they need the original.
        const isOriginalNeeded = [reactDom, element].some((found) => importer.startsWith(`${dirname(found.id)}/`));
        return isOriginalNeeded ? reactDom : WRAPPER;
      },
    },
    async load(id) {
      if (id !== WRAPPER) return undefined;
      const [reactDom, element] = await Promise.all(
        ['react-dom', ELEMENT_ENTRY].map((name) => this.resolve(name, entry)),
      );
      return reactDom && element && getWrapper(reactDom.id, element.id);
    },
  };
}
