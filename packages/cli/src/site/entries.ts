// The source code of the site's entry modules.
import { join } from 'node:path';
import type { Subject } from './subjects.js';

export const BROWSER_FOLDER: string = join(import.meta.dirname, 'browser');

/** A free variable in element.js. The options depend on the finished bundle, so `wrapScript` supplies them. */
export const ELEMENT_OPTIONS = '__unmarshalElementOptions';

const quote = JSON.stringify;

const browserFile = (name: string): string => quote(join(BROWSER_FOLDER, name));

/** Gives each component the store of its own module, or else the site's first store. */
function connectStores(subjects: readonly Subject[]): string {
  const first = subjects.findIndex(({ hasStore }) => hasStore);
  if (first < 0) return '';
  const stores = subjects.map(({ hasStore }, index) => `module${hasStore ? index : first}.store`);
  return `import { createComponentStore } from ${browserFile('saved/component-store.js')};
    for (const [index, store] of [${stores}].entries()) {
      components[index].store = createComponentStore(store, components[index], components);
    }`;
}

/** Imports each component with its schema, sample props and store, and lists them in `components`. */
function declareComponents(subjects: readonly Subject[]): string {
  const imports = subjects.map(({ file }, index) => `import * as module${index} from ${quote(file)};`);
  const components = subjects.map((subject, index) => {
    const { componentExport, schemaExport, samplePath, name, slug, tag, isConfigurable } = subject;
    const read = (...path: string[]) => `module${index}${path.map((key) => `[${quote(key)}]`).join('')}`;
    return `{
      Component: ${read(componentExport)},
      schema: ${schemaExport ? read(schemaExport) : read(componentExport, 'schema')},
      sampleProps: ${samplePath && read(...samplePath)},
      ...${quote({ name, slug, tag, isConfigurable })},
    }`;
  });
  return `${imports.join('\n')}\nconst components = [${components.join(',')}];\n${connectStores(subjects)}`;
}

export function getPageEntry(page: 'site' | 'embed', subjects: readonly Subject[], isServed: boolean): string {
  const index = subjects.findIndex(({ hasMessages }) => hasMessages);
  return `${declareComponents(subjects)}
    import { mount } from ${browserFile(`${page}-page.js`)};
    mount({ components, messages: ${index < 0 ? undefined : `module${index}.siteMessages`}, isServed: ${isServed} });`;
}

export function getElementEntry(subjects: readonly Subject[]): string {
  const hasStore = subjects.some((subject) => subject.hasStore);
  const savedOption = hasStore ? `'~useLookup': (element) => useSavedLookup(component, element)` : '';
  // A page with two snippets loads the script twice.
  return `${declareComponents(subjects)}
    import { defineElement } from '@unmarshal/react/element';
    ${hasStore ? `import { useSavedLookup } from ${browserFile('saved/element-lookup.js')};` : ''}
    for (const component of components) {
      const { tag, Component, schema, sampleProps } = component;
      const options = { ...${ELEMENT_OPTIONS}, sampleProps, ${savedOption} };
      if (!customElements.get(tag)) defineElement(tag, Component, schema, options);
    }`;
}

export const getFrameEntry = (): string => `import { fitFrames } from ${browserFile('frame.js')}; fitFrames();`;
