import { MAX_DEPTH } from '@unmarshal/core/internal';
import JSON5 from 'json5';
import { type Limits, rejectLargeFile } from './limits.js';
import { Problem, type Report } from './problem.js';
import { addEntry, type Entries, type Tree, tooDeep } from './tree.js';

const MAX_KEYS_AND_VALUES = 2_000_000;
const MAX_COLLECTIONS = 500_000;
/** The library reads a character at a time, where `JSON.parse` is native. */
const MAX_JSON5_BYTES = 4 * 1024 * 1024;

/** A comment, the start of a string, a bracket, a line break or a bare word. */
const TOKEN = /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|["'{}[\]\n]|[^\s{}[\],:/]+/g;

/** The library logs a warning for a line separator that is not escaped. */
const escapeSeparators = (text: string): string => text.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');

/** A token of a text whose syntax is right. A failed `JSON.parse` is slow, so the usual ones are decoded here. */
function decode(token: string): unknown {
  if (/^["']/.test(token) && !token.includes('\\')) return token.slice(1, -1);
  if (/^\d+$/.test(token)) return Number(token);
  const isJson = token[0] === '"' && !/\\[^"\\/bfnrtu]|[^ -\uffff]/.test(token.replaceAll('\\\\', ''));
  return isJson ? JSON.parse(token) : JSON5.parse(escapeSeparators(token));
}

function isPlainJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function checkSyntax(text: string, limits: Limits): void {
  if (isPlainJson(text)) return;
  if (Buffer.byteLength(text) > MAX_JSON5_BYTES)
    rejectLargeFile(limits, 'is not plain JSON, and is larger than 4 MiB, the limit for JSON5');
  try {
    JSON5.parse(escapeSeparators(text));
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    if (message.includes('end of input')) throw new Problem('is not valid JSON: it ends too early', lineNumber);
    // The library counts a line break as column 0 of the next line.
    if (columnNumber === 0) throw new Problem('is not valid JSON: a quote is not closed', lineNumber - 1);
    const isCurly = /[“”‘’]/.test(text.split('\n')[lineNumber - 1]?.[columnNumber - 1] ?? '');
    const advice = isCurly ? 'use straight quotes, not curly ones' : 'check the quotes, commas and brackets';
    throw new Problem(`is not valid JSON at column ${columnNumber}: ${advice}`, lineNumber);
  }
}

const STRAY_BACKSLASH = new Error('it has a backslash that escapes nothing, so write \\\\ for each backslash');

function scalarOf(token: string): Tree {
  // JSON5 would drop the backslashes of `"C:\Users"`.
  if (/\\[^bfnrtuvx0"'/\n]/.test(token.replaceAll('\\\\', ''))) {
    return { value: STRAY_BACKSLASH };
  }
  const value = decode(token) as string | number | boolean | null;
  return typeof value === 'string' ? { value } : { value, text: token };
}

/** Where the string that starts here ends. A pattern for it would overflow the stack on a long one. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== text[start]) at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function* tokensOf(text: string): Generator<[token: string, line: number]> {
  const pattern = new RegExp(TOKEN);
  let line = 1;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    let [token] = match;
    if (token === '"' || token === "'") {
      pattern.lastIndex = endOfString(text, match.index);
      token = text.slice(match.index, pattern.lastIndex);
    }
    if (token !== '\n' && token[0] !== '/') yield [token, line];
    for (let at = token.indexOf('\n'); at >= 0; at = token.indexOf('\n', at + 1)) line++;
  }
}

/** Refuses what is too deep or would take too much memory, before any of it is built. */
function countTokens(text: string, limits: Limits): number {
  let count = 0;
  let opened = 0;
  let closed = 0;
  for (const [token, line] of tokensOf(text)) {
    count++;
    if (token === '}' || token === ']') closed++;
    else if (token === '{' || token === '[') opened++;
    if (opened - closed > MAX_DEPTH) throw tooDeep(line);
    if (opened > MAX_COLLECTIONS) rejectLargeFile(limits, 'has more than 500,000 objects and lists');
    if (count - closed > MAX_KEYS_AND_VALUES) rejectLargeFile(limits, 'has more than 2,000,000 keys and values');
  }
  return count;
}

/** The library checks the syntax and decodes the values, but keeps neither lines nor how a number is written. */
export function parseJson(text: string, report: Report, limits: Limits): Tree {
  checkSyntax(countTokens(text, limits) === 0 ? `${text}\nnull` : text, limits);
  const root: Tree[] = [];
  const open: (Entries | Tree[])[] = [root];

  let key: { name: string; line: number } | undefined;
  for (const [token, line] of tokensOf(text)) {
    const parent = open.at(-1) as Entries | Tree[];
    if (token === '}' || token === ']') open.pop();
    else if (parent instanceof Map && !key) {
      key = { name: decode(/^["']/.test(token) ? token : `"${token}"`) as string, line };
    } else {
      const children = token === '{' ? new Map<string, Tree>() : token === '[' ? [] : undefined;
      const tree: Tree = children ? { value: children } : scalarOf(token);
      tree.line = key?.line ?? line;
      if (Array.isArray(parent)) parent.push(tree);
      else if (key) addEntry(parent, key.name, tree, report);
      if (children) open.push(children);
      key = undefined;
    }
  }
  return root[0] ?? { value: null };
}
