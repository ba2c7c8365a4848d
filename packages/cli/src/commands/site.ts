import type { SourceCommand } from '../command.js';
import type { BuiltSite, SiteOptions } from '../site/build.js';

const withNotes = ({ notes }: BuiltSite, line: string): string => `${[...notes, line].join('\n')}\n`;

export const site: SourceCommand = {
  summary: 'Make a site on which anyone sets components up and embeds them. Without --out, it is served and rebuilt.',
  operands: [],
  takesSeveralModules: true,
  options: {
    component: { value: 'NAME', help: 'Show only this export (every component with a schema unless given)' },
    tag: {
      value: 'NAME',
      help: "The custom element's name, such as my-chart (made from the component's unless given)",
    },
    'no-shadow': { help: 'Render the element without a shadow root, with its CSS scoped to it' },
    out: { value: 'DIR', help: 'Write the site to this folder' },
  },
  async runOnSource(module, { operands, values, switches }) {
    const { out } = values;
    const options: SiteOptions = {
      modules: [module, ...operands],
      export: values.export,
      component: values.component,
      tag: values.tag,
      tsconfig: values.tsconfig,
      viteConfig: values['vite-config'],
      noShadow: switches.has('no-shadow'),
      isServed: out === undefined,
    };
    if (out === undefined) {
      const { serveSite } = await import('../site/serve.js');
      const { site, url } = await serveSite(options);
      return { output: withNotes(site, `Serving ${site.title} at ${url}`), staysRunning: true };
    }
    const [{ buildSite }, { writeSite }] = await Promise.all([import('../site/build.js'), import('../site/write.js')]);
    const built = await buildSite(options);
    writeSite(out, built.files);
    const count = built.files.size;
    return {
      output: withNotes(built, `Wrote index.html and ${count - 1} other files to ${out}. Upload the whole folder.`),
    };
  },
};
