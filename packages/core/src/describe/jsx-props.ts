import { attempt, reject } from '../issues/rejection.js';
import { isPlain, isString, MAX_DEPTH, type Values, withValueAt } from '../plain-data.js';
import type { Explanation } from '../resolver/unmarshal.js';
import type { SettingInfo } from './fields.js';
import { isSet, type Picked, pick } from './picked.js';

/** Text that means itself between an attribute's quotes. */
const PLAIN_TEXT = /^[\p{L}\p{N} .,:;#%()/_+*!?'@=-]*$/u;

/** Without `<`, the code is safe inside a page's `<script>` too. */
const quoted = (text: string): string => JSON.stringify(text).replaceAll('<', '\\u003c');

function propertyOf(name: string): string {
  if (name === '__proto__') return `[${quoted(name)}]`;
  return /^[a-z_$][\w$]*$/i.test(name) ? name : quoted(name);
}

/** The code of plain data and dates. Anything else is refused. */
function codeOf(value: unknown, depth = 0): string {
  if (isString(value)) return quoted(value);
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  if (value instanceof Date) return `new Date(${quoted(value.toISOString())})`;
  if (!isPlain(value) || depth > MAX_DEPTH) reject();
  if (Array.isArray(value)) return `[${value.map((item) => codeOf(item, depth + 1)).join(', ')}]`;
  const entries = Object.entries(value).map(([name, one]) => `${propertyOf(name)}: ${codeOf(one, depth + 1)}`);
  return entries.length > 0 ? `{ ${entries.join(', ')} }` : '{}';
}

function propsOf(picked: Picked[]): Values {
  let props: Values = {};
  for (const { info, value, records } of picked) {
    if (records || attempt(codeOf, value)) props = withValueAt(props, info.segments, records?.map(propsOf) ?? value);
  }
  return props;
}

function attributeOf(name: string, value: unknown): string {
  if (!/^[a-z$][\w$-]*$/i.test(name)) return `{...${codeOf({ [name]: value })}}`;
  if (value === true) return name;
  return isString(value) && PLAIN_TEXT.test(value) ? `${name}="${value}"` : `${name}={${codeOf(value)}}`;
}

/** The JSX attributes that give a config. What has no code, such as a function, is left out. */
export function jsxProps(infos: readonly SettingInfo[], explanation: Explanation<unknown>): string[] {
  const props = propsOf(pick(infos, explanation, 'props', isSet));
  return Object.entries(props).map(([name, value]) => attributeOf(name, value));
}
