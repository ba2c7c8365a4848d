// React Native replaces `URL` and `URLSearchParams` with incomplete classes. The stand-ins here have the limits of
// versions 0.74 to 0.89 together.
import { builder as b, explain, objectLookup, queryLookup, unmarshal } from '@unmarshal/core';
import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

const standard = { URL, URLSearchParams };

class LimitedSearchParams {
  pairs = [];
  constructor(init) {
    if (init !== undefined) throw new Error('only append is reliable');
  }
  append(key, value) {
    this.pairs.push([key, value].map(encodeURIComponent).join('='));
  }
  toString() {
    return this.pairs.join('&');
  }
}

class LimitedUrl {
  constructor(url, base) {
    if (base && !/\/\/.*[a-z]{2}$/.test(base)) throw new TypeError('Invalid base URL');
    if (/^\/\/.*#/.test(url)) throw new TypeError('no scheme before the fragment');
    this.text = url;
  }
  get protocol() {
    throw new Error('not implemented');
  }
  get searchParams() {
    throw new Error('not implemented');
  }
  toString() {
    return this.text;
  }
}

beforeEach(() => {
  vi.stubGlobal('URL', LimitedUrl);
  vi.stubGlobal('URLSearchParams', LimitedSearchParams);
});
afterEach(() => vi.unstubAllGlobals());

const schema = { href: b.url('href'), title: b.string('title'), tags: b.list('tags') };
const isAccepted = (href) => explain(objectLookup({ href }), schema).issues.length === 0;

test.each(['mailto:a@a.test', 'tel:+15550100', '../up', '#part', '/a:b', '//a.test#x', 'HTTP://u:p@[::1]:80/a b'])(
  'the URL %j is accepted',
  (href) => expect(isAccepted(href)).toBe(true),
);

test.each(['javascript:x', '\u0001JAVA\nscript:x', 'data:,x', 'ftp://a.test', 'http://', '//', 'http://a b', '//a:b'])(
  'the URL %j is rejected',
  (href) => expect(isAccepted(href)).toBe(false),
);

test('a record, a URL and parsed parameters are read', () => {
  const params = new URLSearchParams();
  params.append('title', '100% & more');
  params.append('tags', 'a,b');
  const inputs = [{ title: '100% & more', tags: ['a', 'b'] }, params, new URL('app://p?title=100%+%26+more&tags=a,b')];
  for (const input of inputs) {
    expect(unmarshal(queryLookup(input), schema)).toEqual({ title: '100% & more', tags: ['a', 'b'] });
  }
});

test('any value is decoded as the URL standard specifies', () => {
  const bytes = '% %2 %25 %41 %7f %80 %8F %90 %9f %A0 %bf %C0 %c2 %df %E0 %e2 %ED %ef %F0 %f1 %F4 %f5 %ff a + =';
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...bytes.split(' ')), maxLength: 8 }), (text) => {
      const query = `title=${text}`;
      expect(unmarshal(queryLookup(query), schema).title).toBe(new standard.URLSearchParams(query).get('title'));
    }),
    { seed: 5, numRuns: 3000 },
  );
});

test("with a standard `URL`, a link's URL is accepted exactly when a browser finds an allowed scheme", () => {
  vi.unstubAllGlobals();
  const pieces = [...'/\\:@#?[]. \t\n\u0001a1', '//', 'http:', 'HTTPS://', 'mailto:', 'java', 'script:', '[::1]'];
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }), (start) => {
      const href = `${start}a`.trim();
      const isAllowed = URL.canParse(href, 'http://a') && /^(https?|mailto):/.test(new URL(href, 'http://a').protocol);
      expect(isAccepted(href)).toBe(isAllowed);
    }),
    { seed: 6, numRuns: 3000 },
  );
});
