// What the flags that name a setting give it.
import { type Field, type Reason, unmarshal } from '@unmarshal/core';
import { fieldAlone, REMARKS, same, typeOf } from '@unmarshal/core/internal';
import type { Flag } from './flags.js';

/** A flag that names a setting. */
export interface Mention {
  flag: Flag;
  /** It has `no-` before the name. */
  isNegated: boolean;
  /** It names one record of the list that is its field. */
  isRecord?: boolean;
}

interface Use {
  value: string | Error;
  /** The place of the argument that it took as its value. */
  taken?: number | undefined;
}

/** A setting's raw value, and what to warn of. */
export interface Answer {
  raw: unknown;
  remark?: [text: string, reason?: Reason] | undefined;
}

export const ONLY_OFF = 'only a switch or a list can be turned off';

export const isSwitch = (field: Field): boolean => typeOf(field).bare !== undefined;

export const isList = (field: Field): boolean => !!(field.members ?? typeOf(field).item);

/** What a field makes of a raw value, or nothing if it refuses it. */
export function readAs(field: Field, raw: unknown): unknown {
  const { defaultValue: _, ...alone } = fieldAlone({ key: 'value', field });
  return unmarshal(() => raw, { value: alone }).value;
}

function negatedValue({ flag, isRecord }: Mention, field: Field): string | Error {
  if (isRecord || !(isSwitch(field) || isList(field))) return new Error(ONLY_OFF);
  if (flag.inline !== undefined) return new Error('it takes no value');
  if (isSwitch(field)) return 'false';
  // An `or` takes blank text for no value, but a field's own parser need not know JSON.
  return field.parser ? '' : '[]';
}

export function useOf(mention: Mention, field: Field, args: readonly string[]): Use {
  if (mention.isNegated) return { value: negatedValue(mention, field) };
  const { name, inline, next } = mention.flag;
  if (inline !== undefined) return { value: inline };
  const { bare } = typeOf(field);
  const following = args[next ?? -1];
  // A switch leaves the next argument alone, unless that would make `--verbose false` mean true.
  if (bare !== undefined && !/^(true|false)$/i.test(following ?? '')) return { value: bare };
  return { taken: next, value: following ?? new Error(`it needs a value, as in ${name}=VALUE`) };
}

/** Whether a switch leaves a word that would have changed it. In `--verbose 0`, that may well be a positional. */
function leavesValue(mention: Mention, field: Field, args: readonly string[]): boolean {
  const { bare } = typeOf(field);
  const word = args[mention.flag.next ?? -1];
  if (bare === undefined || !word || useOf(mention, field, args).taken !== undefined) return false;
  if (/^(no|off|0)$/i.test(word)) return true;
  const value = readAs(field, word);
  // That a field reads the word says nothing if it reads any text at all.
  return value != null && !same(value, readAs(field, bare)) && readAs(field, 'some/file.txt') == null;
}

/** No remark quotes an argument, which may be a secret. */
function remarkOn(mention: Mention, field: Field, args: readonly string[]): Answer['remark'] {
  const { name, isDoubtful } = mention.flag;
  if (isDoubtful) return ['is read from a group with unknown letters: if they are a value, put a space before it'];
  if (!leavesValue(mention, field, args)) return undefined;
  const advice = mention.isNegated ? '' : `: to give it a value, write ${name}=VALUE`;
  return [`does not take the word after it${advice}`];
}

export function answerOf(mentions: readonly Mention[], field: Field, args: readonly string[]): Answer {
  const last = mentions.at(-1);
  if (!last) return { raw: undefined };
  const values = mentions.map((mention) => useOf(mention, field, args).value);
  const raw = values.at(-1);
  const remark = remarkOn(last, field, args);
  if (values.length === 1) return { raw, remark };

  const { repeated } = typeOf(field);
  if (!repeated) {
    const differ = values.some((value) => value !== raw);
    return { raw, remark: remark ?? (differ ? [REMARKS.repeated, { kind: 'repeated' }] : undefined) };
  }
  // `--no-tags` drops the items before it.
  const start = isList(field) ? mentions.map(({ isNegated }) => isNegated).lastIndexOf(true) + 1 : 0;
  const items = values.slice(start) as string[];
  return { raw: values.find((value) => value instanceof Error) ?? (items.length > 0 ? repeated(items) : raw), remark };
}
