import { attempt, reject } from '../issues/rejection.js';
import { isPlain, isString, MAX_DEPTH, type Values, withValueAt } from '../plain-data.js';
import type { Explanation } from '../resolver/unmarshal.js';
import type { SettingInfo } from './fields.js';
import { isSet, type Picked, pick } from './picked.js';

/** Text that needs no escaping in a quoted JSX attribute. */
const PLAIN_TEXT = /^[\p{L}\p{N} .,:;#%()/_+*!?'@=-]*$/u;

/** Returns a string literal. `<` is escaped so that the code is also safe inside a `<script>` element. */
const toStringLiteral = (text: string): string => JSON.stringify(text).replaceAll('<', '\\u003c');

function toPropertyName(name: string): string {
  if (name === '__proto__') return `[${toStringLiteral(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : toStringLiteral(name);
}

/** Returns the source code for plain data and dates. Rejects any other value. */
function toSourceCode(value: unknown, depth = 0): string {
  if (isString(value)) return toStringLiteral(value);
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  if (value instanceof Date) return `new Date(${toStringLiteral(value.toISOString())})`;
  if (!isPlain(value) || depth > MAX_DEPTH) reject();
  if (Array.isArray(value)) return `[${value.map((item) => toSourceCode(item, depth + 1)).join(', ')}]`;
  const entries = Object.entries(value).map(
    ([name, entry]) => `${toPropertyName(name)}: ${toSourceCode(entry, depth + 1)}`,
  );
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function toProps(picked: Picked[]): Values {
  let props: Values = {};
  for (const { info, value, records } of picked) {
    if (records || attempt(toSourceCode, value))
      props = withValueAt(props, info.segments, records?.map(toProps) ?? value);
  }
  return props;
}

/** Returns a JSX attribute. Throws unless the value is plain data or a date. */
export function toJsxAttribute(name: string, value: unknown): string {
  if (!/^[a-z$][\w$-]*$/i.test(name)) return `{...${toSourceCode({ [name]: value })}}`;
  if (value === true) return name;
  return isString(value) && PLAIN_TEXT.test(value) ? `${name}="${value}"` : `${name}={${toSourceCode(value)}}`;
}

/** Returns the props that reproduce a config. */
export const pickProps = (infos: readonly SettingInfo[], explanation: Explanation<unknown>): Values =>
  toProps(pick(infos, explanation, 'props', isSet));

/** Returns the JSX attributes that reproduce a config. Values with no literal form, such as functions, are omitted. */
export function jsxProps(infos: readonly SettingInfo[], explanation: Explanation<unknown>): string[] {
  return Object.entries(pickProps(infos, explanation)).map(([name, value]) => toJsxAttribute(name, value));
}
