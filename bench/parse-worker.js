// Reads batches of queries for the entries that it was started with, and answers with the microseconds that one took.
import assert from 'node:assert/strict';
import { CASES } from './parse-cases.js';

const cases = JSON.parse(process.argv[2]).map((entry) => CASES[entry.work ?? 'flat'](entry));

process.on('message', ({ at, seed, batch }) => {
  const { read, linkFor } = cases[at];
  // Through bytes, so that they are flat strings, as from a request.
  const queries = Array.from({ length: batch }, (_, turn) => Buffer.from(linkFor(seed + turn).query).toString());
  // Two collections move the queries out of the young generation, so that the timed ones do not have to.
  gc({ type: 'minor' });
  gc({ type: 'minor' });
  let config;
  const start = performance.now();
  for (const query of queries) config = read(query);
  const elapsed = performance.now() - start;
  assert.deepEqual({ ...config }, linkFor(seed + batch - 1).config);
  process.send((elapsed * 1000) / batch);
});
