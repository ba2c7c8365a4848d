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

// A class, so that a copy with a member changed is not taken for one.
class PropsLookup implements LookupObject {
  source = 'props';
  final = true;
  keys = () => Object.keys(this.props);
  read = (_key: string, leaf: Leaf) => readProp(this.props, leaf);

  constructor(readonly props: object) {}
}

/** A component's props: values by path, already in their final types. */
export function propsLookup(props: object): LookupObject {
  return new PropsLookup(props);
}

/** The props, if a lookup is nothing but `propsLookup(props)`. */
export const propsOf = (lookup: Lookup): object | undefined =>
  lookup instanceof PropsLookup && isObject(lookup.props) ? lookup.props : undefined;
