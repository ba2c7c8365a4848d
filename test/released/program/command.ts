import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { print } from './print.js';

function unmarshal(line: string): Promise<{ status: number | null; output: string[] }> {
  const args = ['node_modules/@unmarshal/cli/bin/unmarshal.js', ...line.split(' ')];
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { env: { ...process.env, SHOP_PORT: '81' } }, (_, stdout) =>
      resolve({ status: child.exitCode, output: stdout.split('\n') }),
    );
  });
}

writeFileSync('table.md', '# Banner\n\n<!-- unmarshal:start look -->\n<!-- unmarshal:end look -->\n');
const lines: string[] = [
  'docs program/schema.ts --export banner --inject table.md --marker look --columns name,default --order declared --sections',
  'docs program/schema.ts --export banner --inject files/table.md --check',
  'types program/jsx-schema.tsx --name PersonConfig --tsconfig tsconfig.json',
  'json-schema program/schema.ts --export banner',
  'explain program/schema.ts ?radius=99&titel=x&muted --export banner',
  'explain program/schema.ts --export service --env --prefix SHOP --file files/settings.json --json',
  'env-example program/schema.ts --export service --prefix SHOP --out example.env',
];
const results = await Promise.all(lines.map(unmarshal));
for (const [at, line] of lines.entries()) print(line, results[at]);
for (const file of ['table.md', 'example.env']) print(file, readFileSync(file, 'utf8').split('\n'));
