// Copies of the packages with the same INTERNALS_VERSION use each other's internal objects. This records their types.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { INTERNALS_VERSION } from '../packages/core/src/shared.ts';
import { sourceDeclarations } from './declarations.ts';
import { root } from './project.ts';

/** The types that pass between copies. The types that they refer to in the same package are included. */
const SHARED_TYPES = [
  ['packages/react/src/provider-store.ts', 'ProviderStore'],
  ['packages/react/src/catch-up.ts', 'CatchUp'],
  ['packages/core/src/store/stack.ts', 'Stack'],
  ['packages/core/src/store/merge-props.ts', 'MergedProps'],
  ['packages/core/src/store/watch.ts', 'Channel'],
  ['packages/core/src/resolver/model.ts', 'ExtendedField'],
];

const record = `shared-shapes/${INTERNALS_VERSION}.txt`;
const ADVICE = `A type that copies of the packages share has changed. Raise INTERNALS_VERSION in packages/core/src/shared.ts.
If version ${INTERNALS_VERSION} has never been released, delete test/${record} instead. The next run writes the record`;

test('the shared types change only with INTERNALS_VERSION', async () => {
  const shapes = sourceDeclarations(SHARED_TYPES.map(([file, name]) => [join(root, file), name]));
  const path = join(import.meta.dirname, record);
  // An existing record is not compared as a snapshot, because `--update` would overwrite it.
  if (existsSync(path)) expect(shapes, ADVICE).toBe(readFileSync(path, 'utf8'));
  else await expect(shapes).toMatchFileSnapshot(path);
});
