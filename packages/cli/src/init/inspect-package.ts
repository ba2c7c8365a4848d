// A script, which `read-package.ts` runs in a process of its own so that a package's side effects stay there.
import { writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const [folder = '', specifier = '', exported = '', ...members] = process.argv.slice(2);
const require = createRequire(join(folder, 'index.js'));
const exports = require(specifier);
const outer = members.reduce((value, name) => value[name], exports[exported] ?? exports);
// `memo` keeps its component in `type`, and `forwardRef` in `render`.
const inner = outer.type ?? outer;
const defaultProps = outer.defaultProps ?? inner.defaultProps;

/** Replaces what JSON would drop or change with `null`, which fits no setting. */
function keepPlainData(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  if (typeof value !== 'object' || value === null) return /string|number|boolean/.test(typeof value) ? value : null;
  const isPlain = Object.getPrototypeOf(value) === Object.prototype && !('$$typeof' in value);
  return isPlain || Array.isArray(value) ? value : null;
}

writeSync(
  3,
  JSON.stringify(
    { entry: require.resolve(specifier), code: String(inner.render ?? inner), defaultProps },
    keepPlainData,
  ),
);
process.exit();
