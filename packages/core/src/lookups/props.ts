import { getOwn, isObject } from '../plain-data.js';
import type { Leaf } from '../schema/field.js';
import { throwTypeError } from '../type-error.js';
import type { Lookup, LookupObject } from './lookup.js';

function readProp(props: object, { segments, path }: Leaf): unknown {
  let value: unknown = props;
  for (const name of segments) {
    if (value == null) break;
    value = isObject(value) ? getOwn(value, name) : throwTypeError(`the holder of ${path}`, 'an object', value);
  }
  return value;
}

// This is a class so that `propsOf` does not match a copy of the lookup, whose methods may have been replaced.
class PropsLookup implements LookupObject {
  source = 'props';
  final = true;
  keys = () => Object.keys(this.props);
  read = (_key: string, leaf: Leaf) => readProp(this.props, leaf);

  constructor(readonly props: object) {}
}

/**
 * Returns a lookup for a component's props. They are read by path and are not parsed, so they need their final types.
 */
export function propsLookup(props: object): LookupObject {
  return new PropsLookup(props);
}

/** Returns the props if the lookup is an unmodified `propsLookup(props)`. */
export const propsOf = (lookup: Lookup): object | undefined =>
  lookup instanceof PropsLookup && isObject(lookup.props) ? lookup.props : undefined;
