import type { SourceCommand } from '../command.js';

export const init: SourceCommand = {
  summary: 'Write a module that makes a component configurable. MODULE is its file, or an installed package.',
  operands: [],
  options: {
    component: { value: 'NAME', help: 'The export to wrap, such as Button or Dialog.Content' },
    out: { value: 'FILE', help: 'The new file (NAME.configurable.tsx unless given)' },
    'open-all': { help: 'Let links set text, URLs, data and behaviour too' },
  },
  async runOnSource(module, { values: { component, out, tsconfig, export: exported }, switches }) {
    if (exported) throw new Error('init takes --component, not --export.');
    // The compiler is large, so the other commands do not load it.
    const { writeConfigurable } = await import('./write-configurable.js');
    return { output: writeConfigurable(module, { component, out, tsconfig, openAll: switches.has('open-all') }) };
  },
};
