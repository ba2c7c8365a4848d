// The props of a `configurable` component. They take part in a resolution, but are never rejected or converted.
import { getOwn, isRecord, type Values } from '../plain-data.js';
import type { LookupObject } from './lookup.js';

export interface UncheckedLookup extends LookupObject {
  '~unchecked'?: true;
}

/** Whether a prop is an object whose members can be set one by one. A React element is not. */
export const hasMembers = (prop: unknown): prop is Values => isRecord(prop) && !prop.$$typeof;

/** Returns the prop at a path. If a holder is set to something else, such as `null`, its members count as `null`. */
export function getProp(props: unknown, segments: readonly string[]): unknown {
  let value = props;
  for (const name of segments) {
    if (value === undefined) break;
    if (!hasMembers(value)) return null;
    // A member of a class instance may be a getter on its prototype.
    value = name in Object.prototype ? getOwn(value, name) : value[name];
  }
  return value;
}

export const uncheckedPropsLookup = (props: unknown): UncheckedLookup => ({
  source: 'props',
  final: true,
  '~unchecked': true,
  read: (_key, { segments }) => getProp(props, segments),
});
