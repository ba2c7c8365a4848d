// Writes each component's types and its table in the README. With --check, it only fails if one is stale.
import { execSync } from 'node:child_process';

const schemas = {
  Button: 'src/button/schema.ts',
  Calendar: 'src/calendar/schema.ts',
  Card: 'src/card/schema.tsx',
  Chart: 'src/chart/schema.ts',
};
const check = process.argv.includes('--check') ? '--check' : '';
const unmarshal = (args) => execSync(`unmarshal ${args} ${check}`, { stdio: 'inherit' });

for (const [name, schema] of Object.entries(schemas)) {
  const folder = name.toLowerCase();
  unmarshal(`types ${schema} --name ${name}Config --props --out src/${folder}/config.ts`);
  unmarshal(`docs ${schema} --order declared --inject README.md --marker ${folder}`);
}
