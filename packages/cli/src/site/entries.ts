// The source code of the site's entry modules.
import { join } from 'node:path';
import type { Subject } from './subjects.js';

export const BROWSER_FOLDER: string = join(import.meta.dirname, 'browser');

/** A free variable in element.js. The options depend on the finished bundle, so `wrapScript` supplies them. */
export const ELEMENT_OPTIONS = '__unmarshalElementOptions';

const quote = JSON.stringify;

/** Imports each component with its schema and sample props, and lists them in `components`. */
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
  return `${imports.join('\n')}\nconst components = [${components.join(',')}];`;
}

export function getPageEntry(page: 'site' | 'embed', subjects: readonly Subject[], isServed: boolean): string {
  const index = subjects.findIndex(({ hasMessages }) => hasMessages);
  return `${declareComponents(subjects)}
    import { mount } from ${quote(join(BROWSER_FOLDER, `${page}-page.js`))};
    mount({ components, messages: ${index < 0 ? undefined : `module${index}.siteMessages`}, isServed: ${isServed} });`;
}

// A page with two snippets loads the script twice.
export const getElementEntry = (subjects: readonly Subject[]): string => `${declareComponents(subjects)}
  import { defineElement } from '@unmarshal/react/element';
  for (const { tag, Component, schema, sampleProps } of components) {
    if (!customElements.get(tag)) defineElement(tag, Component, schema, { ...${ELEMENT_OPTIONS}, sampleProps });
  }`;

export const getFrameEntry = (): string =>
  `import { fitFrames } from ${quote(join(BROWSER_FOLDER, 'frame.js'))}; fitFrames();`;
