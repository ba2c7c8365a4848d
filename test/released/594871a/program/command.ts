import { execFile } from 'node:child_process';
import { print } from './print.js';

function unmarshal(line: string): Promise<{ status: number | null; output: string[] }> {
  const args = ['node_modules/@unmarshal/cli/bin/unmarshal.js', ...line.split(' ')];
  const env = { ...process.env, SHOP_UPSTREAMS__1__HOST: 'b.example', SHOP_UPSTREAMS__0__API_KEY: 'hush' };
  return new Promise((resolve) => {
    const child = execFile(process.execPath, args, { env }, (_, stdout) =>
      resolve({ status: child.exitCode, output: stdout.split('\n') }),
    );
  });
}

const lines: string[] = [
  'docs program/jsx-schema.tsx --order declared',
  'types program/schema.ts --export pricing --name PricingConfig --props',
  'json-schema program/schema.ts --export pricing',
  'explain program/schema.ts ?pricing.theme=dark&pricing.plans.1.price=x&pricing.discount=5&pricing.min_seats=60 --export pricing',
  'explain program/schema.ts --export service --env --prefix SHOP --file files/indexed.yaml',
  'env-example program/schema.ts --export service --prefix SHOP',
];
const results = await Promise.all(lines.map(unmarshal));
for (const [at, line] of lines.entries()) print(line, results[at]);
