import { expect, onTestFinished, test, vi } from 'vitest';
import { CHART, EVERY_KIND, project } from '../../test/project.js';

const explain = (...args: string[]) => project({ 'a.ts': EVERY_KIND }).run('explain', 'a.ts', ...args);

test('shows values and sources, and exits 0 on warnings', () => {
  const { status, stdout } = explain('https://example.com/?link=/a&bg=f00&titel=Hi&token=hunter9#size=3');
  expect(status).toBe(0);
  expect(stdout).toMatch(/^colors\.background +bg +url +"#f00"$/m);
  expect(stdout).toMatch(/^size +size +default +0$/m);
  expect(stdout).toMatch(/^token +token +url +\(secret\)$/m);
  expect(stdout).toMatch(/^warning: size is ignored, as it comes after a #/m);
  expect(stdout).toMatch(/^warning: titel .* Did you mean title\?\nwarning: What follows #/m);
  expect(stdout).not.toMatch(/hunter|debug/);
});

test('--json exits 1 on an error', () => {
  const { status, stdout } = explain('?link=/a&size=99&token=hunter9', '--json');
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    values: { size: 0, token: '(secret)', extra: null },
    origins: { 'data-link': { source: 'url', key: 'link', raw: '/a' } },
    issues: [{ severity: 'error', path: 'size' }],
  });
  expect(stdout).not.toMatch(/hunter|debug/);
});

test('control characters in a link are spelt out', () => {
  const title = '\x1b[2J\x9b\x7f\r\n\u202e';
  const link = `?${new URLSearchParams({ title, size: title, 'kind\x1b': 'bar' })}`;
  const [text, json] = [explain(link).stdout, explain(link, '--json').stdout];
  expect((text + json).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(text).toContain('\\u001b[2J\\u009b');
  expect(JSON.parse(json).values.title).toBe(title);
});

test('--env and --file rank below the link', () => {
  vi.stubEnv('APP_TITLE', 'from env');
  vi.stubEnv('APP_SIZE', '2');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { run } = project({ 'a.ts': EVERY_KIND, 'c.yaml': 'title: no\nlink: /a\nmuted: maybe\n' });
  const { status, stdout } = run('explain', 'a.ts', '?size=1', '--env', '--prefix', 'APP', '--file', 'c.yaml');
  expect(stdout).toMatch(/^title +APP_TITLE +env +"from env"\nsize +size +url +1$/m);
  expect(stdout).toMatch(/^data-link +link +file \(c\.yaml:2\)/m);
  expect(stdout).toMatch(/^error: c\.yaml:3: muted is "maybe"/m);
  expect(status).toBe(1);
});

test('the error for a large file names the flag that reads it', () => {
  const { run } = project({ 'a.ts': EVERY_KIND, 'c.yaml': `link: /a\n# ${'a'.repeat(3 * 2 ** 20)}` });
  const { stdout } = run('explain', 'a.ts', '--file', 'c.yaml', '--json');
  expect(stdout).toContain('pass --allow-large-files.');
  expect(stdout).not.toContain('allowLargeFiles');
  expect(run('explain', 'a.ts', '--file', 'c.yaml', '--allow-large-files').status).toBe(0);
});

test('shows members and presets, and masks what is worked out from a secret', () => {
  const link = '?chart.theme=dark&chart.series.1.token=hunter9';
  const { stdout } = project({ 'a.ts': CHART }).run('explain', 'a.ts', link);
  expect(stdout).toMatch(/^series\.1\.token +chart\.series\.1\.token +url +\(secret\)$/m);
  expect(stdout).toMatch(/^colors\.text +chart\.text +preset \(chart\.theme is dark\) +"#eeeeee"$/m);
  expect(stdout).toMatch(/^dsn .* \(secret\)$/m);
  expect(stdout).not.toContain('hunter');
});

test('ids and the order key are explained, and the other commands mention the id', () => {
  const { run } = project({
    'a.ts': `import { builder as b, records } from '@unmarshal/core';
      const members = { slug: b.string('slug'), price: b.number('price') };
      const defaultValue = [{ slug: 'free' }, { slug: 'pro' }];
      export const schema = { plans: records('plans', members, { id: 'slug', defaultValue }) };`,
  });
  const { status, stdout } = run('explain', 'a.ts', '?plans.pro.price=39&plans..order=pro,free&plans.gold.price=1');
  expect(status).toBe(1);
  expect(stdout).toMatch(/^plans\.0\.price +plans\.pro\.price +url +39$/m);
  expect(stdout).toContain('plans.gold.price is ignored, as no record has the slug "gold".');
  for (const command of ['docs', 'json-schema', 'types'])
    expect(run(command, 'a.ts').stdout, command).toContain('A link may name a record by its slug');
});
