import { expect, test } from 'vitest';
import { project } from '../test/project.ts';

const moduleWith = (logo) => `import { builder as b, defineSchema, image, records } from '@unmarshal/core';
${logo}
export const schema = defineSchema(
  {
    theme: b.string('theme', { of: ['light', 'dark'], defaultValue: 'light' }),
    logo: image('logo', { defaultValue: logo }),
    choice: image('choice', { of: [logo, 'other.png'], exampleValue: logo }),
    photos: b.list('photos', { item: image, defaultValue: [logo] }),
    plans: records('plans', { icon: image('icon', { defaultValue: logo }) }, { defaultValue: [{ icon: logo }] }),
    text: b.string('text', { control: 'textarea' }),
  },
  { presets: { theme: { dark: { logo, photos: [logo], plans: [{ icon: logo }] } } } },
);`;

const COMMANDS = [['docs'], ['types', '--props'], ['json-schema'], ['env-example'], ['explain', '?theme=dark']];

test.each([
  ["import logo from './assets/logo.png';", 'logo.png'],
  ["const logo = 'data:image/png;base64,iVBORw0KGgo=';", '(inline PNG image)'],
])(
  'every command names the image of %s',
  (logo, name) => {
    const { run } = project({ 'schema.ts': moduleWith(logo), 'assets/logo.png': '\0' });
    for (const [command, ...args] of COMMANDS) {
      const { status, stdout, stderr } = run(command, 'schema.ts', ...args);
      expect([command, status, stderr]).toEqual([command, 0, '']);
      expect(stdout).toContain(name);
      expect(stdout).not.toMatch(/assets|base64/);
    }
  },
  120_000,
);

test("explain shows a link's image in full, and its line breaks", () => {
  const { run } = project({
    'schema.ts': moduleWith("import logo from './assets/logo.png';"),
    'assets/logo.png': '\0',
  });
  const { stdout } = run('explain', 'schema.ts', '?logo=blob:x&photos=https://example.com/a.png&text=A%0AB', '--json');
  const { values, issues } = JSON.parse(stdout);
  expect(values).toMatchObject({ logo: 'logo.png', photos: ['https://example.com/a.png'], text: 'A\nB' });
  expect(issues).toMatchObject([{ code: 'invalid', key: 'logo' }]);
  expect(stdout).not.toContain('assets');
});
