import JSON5 from 'json5';
import { Problem, type Report } from './problem.js';
import { addEntry, type Entries, MAX_DEPTH, type Tree, tooDeep } from './tree.js';

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"[^"\\]*(?:\\[\s\S][^"\\]*)*"?|'[^'\\]*(?:\\[\s\S][^'\\]*)*'?|[{}[\]\n]|[^\s{}[\],:/]+/g;

/** The library logs a warning for a line separator that is not escaped. */
const escapeSeparators = (text: string): string => text.replaceAll('\u2028', '\\u2028').replaceAll('\u2029', '\\u2029');

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return JSON5.parse(escapeSeparators(text));
  }
}

function checkSyntax(text: string): void {
  try {
    parse(text);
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

function scalarOf(token: string): Tree {
  // JSON5 would drop the backslashes of `"C:\Users"`.
  if (/\\[^bfnrtuvx0"'/\n]/.test(token.replaceAll('\\\\', ''))) {
    return { value: new Error('it has a backslash that escapes nothing, so write \\\\ for each backslash') };
  }
  const value = parse(token) as string | number | boolean | null;
  return typeof value === 'string' ? { value } : { value, text: token };
}

function* tokensOf(text: string): Generator<[token: string, line: number]> {
  let line = 1;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token !== '\n' && token[0] !== '/') yield [token, line];
    if (token.includes('\n')) line += token.split('\n').length - 1;
  }
}

/** The library checks the syntax and decodes the values, but keeps neither lines nor how a number is written. */
export function parseJson(text: string, report: Report): Tree {
  const root: Tree[] = [];
  const open: (Entries | Tree[])[] = [root];
  let depth = 0;
  let isEmpty = true;
  for (const [token, line] of tokensOf(text)) {
    isEmpty = false;
    if (token === '}' || token === ']') depth--;
    else if ((token === '{' || token === '[') && ++depth > MAX_DEPTH) throw tooDeep(line);
  }
  checkSyntax(isEmpty ? `${text}\nnull` : text);

  let key: { name: string; line: number } | undefined;
  for (const [token, line] of tokensOf(text)) {
    const parent = open.at(-1) as Entries | Tree[];
    if (token === '}' || token === ']') open.pop();
    else if (parent instanceof Map && !key) {
      key = { name: parse(/^["']/.test(token) ? token : `"${token}"`) as string, line };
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
