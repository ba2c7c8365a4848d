// What a large schema costs the type checker.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHOICES, median, settingsOf } from './workload.js';

function sourceOf(count) {
  const settings = settingsOf(count);
  const lines = settings.map(({ key, type, fallback }) => {
    const options = JSON.stringify({ defaultValue: fallback, ...(type === 'choice' && { of: CHOICES }) });
    return `${key}: builder.${type === 'choice' ? 'string' : type}('${key}', ${options}),`;
  });
  return `import { builder, propsLookup, type Props, unmarshal } from '@unmarshal/core';
    const schema = { ${lines.join('\n')} };
    export function read(props: Props<typeof schema>) {
      const config = unmarshal(propsLookup(props), schema);
      const again: Props<typeof schema> = config;
      return [again, ${settings.map(({ key }) => `config.${key}`)}];
    }`;
}

export function measureTypes() {
  const folder = mkdtempSync(join(import.meta.dirname, 'node_modules/.types-'));
  const tsc = join(import.meta.dirname, '../node_modules/typescript/bin/tsc');
  const flags = [
    '--ignoreConfig',
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--module',
    'preserve',
    '--singleThreaded',
    '--extendedDiagnostics',
  ];
  try {
    return [70, 700].map((count) => {
      writeFileSync(join(folder, 'schema.ts'), sourceOf(count));
      const runs = Array.from({ length: 5 }, () =>
        execFileSync(process.execPath, [tsc, 'schema.ts', ...flags], { cwd: folder, encoding: 'utf8' }),
      );
      const figure = (name) => median(runs.map((run) => Number(new RegExp(`${name}: +([\\d.]+)`).exec(run)[1])));
      return {
        fields: `${count}`,
        'check time, ms': figure('Check time') * 1000,
        instantiations: `${figure('Instantiations')}`,
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
