import { misuse } from '../misuse.js';
import { getOwn, isObject } from '../plain-data.js';
import type { LookupObject } from './lookup.js';

/** A component's props: values by path, already in their final types. */
export function propsLookup(props: object): LookupObject {
  return {
    source: 'props',
    final: true,
    keys: () => Object.keys(props),
    read(_key, { segments, path }) {
      return segments.reduce<unknown>(
        (at, name) =>
          at == null ? at : isObject(at) ? getOwn(at, name) : misuse(`the holder of ${path}`, 'an object', at),
        props,
      );
    },
  };
}
