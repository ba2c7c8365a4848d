import { splitUrl } from '@unmarshal/core/bindings';
import { expect, test } from 'vitest';

test.each([
  ['about:srcdoc', '', ''],
  ['about:srcdoc', '', '#/route?n=1'],
  ['about:blank', 'n=1', '#part'],
  ['blob:https://example.com/1-2', '', ''],
  ['data:text/html;charset=utf-8,hi', '', '#part'],
  ['', 'about:us=1', ''],
  ['', 'data:x=a/b', ''],
])('splits into %j, %j and %j', (base, query, fragment) => {
  expect(splitUrl(base + (base && query && '?') + query + fragment)).toEqual([base, query, fragment]);
});
