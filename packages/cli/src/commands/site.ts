import type { Command } from '../command.js';
import { loadSchema } from '../load-schema.js';
import { buildSite } from '../site/build.js';
import { serveSite } from '../site/serve.js';
import { subjectOf } from '../site/subject.js';
import { writeSite } from '../site/write.js';

export const site: Command = {
  summary: 'Make a site on which anyone sets the component up and embeds it. Without --out, it is served and rebuilt.',
  operands: [],
  options: {
    component: { value: 'NAME', help: 'The export that is the component (default, or the only one, unless given)' },
    tag: {
      value: 'NAME',
      help: "The custom element's name, such as my-chart (made from the component's unless given)",
    },
    out: { value: 'DIR', help: 'Write the site to this folder' },
  },
  async run(_, { module, values }) {
    const { tsconfig, out } = values;
    const subject = subjectOf(module, values);
    if (out) return { output: writeSite(out, await buildSite(subject, tsconfig)) };
    /** Throws if a change has put a secret into the schema. */
    async function check(): Promise<void> {
      subjectOf(await loadSchema(module.file, module.name, { tsconfig, viteConfig: values['vite-config'] }), values);
    }
    return { output: `Serving ${subject.name} at ${await serveSite(subject, tsconfig, check)}\n`, staysRunning: true };
  },
};
