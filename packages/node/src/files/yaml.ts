import { MAX_DEPTH } from '@unmarshal/core/internal';
import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  LineCounter,
  type ParsedNode,
  Parser,
  type Scalar,
  type YAMLMap,
} from 'yaml';
import { type Limits, rejectLargeFile } from './limits.js';
import { Problem, type Report } from './problem.js';
import { LOST_TO_COMMENT } from './raw-value.js';
import { addEntry, type Entries, type Tree, tooDeep } from './tree.js';

// The library needs some hundreds of bytes for each token.
const MAX_BYTES = 2 * 1024 * 1024;
const MAX_TOKENS = 1_000_000;
const FEW_TOKENS = 10_000;
const MAX_ALIASED_VALUES = 100_000;
const MAX_ALIASED_LENGTH = 10 * 1024 * 1024;

const TOO_MANY_ALIASES = 'has aliases that multiply into too many values';

const CORE_TAG = /^(!|tag:yaml.org,2002:(str|int|float|bool|null|map|seq|timestamp))$/;

const ADVICE = new Map([
  ['TAB_AS_INDENT', 'indent with spaces, not tabs'],
  ['BAD_INDENT', 'check the indentation and the brackets'],
  ['BAD_DQ_ESCAPE', 'put text with backslashes in single quotes'],
  ['BLOCK_AS_IMPLICIT_KEY', 'check the indentation, and quote a value that has a colon'],
  ['MISSING_CHAR', 'a quote, colon, comma or space is missing'],
]);

function checkTokenCount(text: string, limits: Limits): void {
  let count = 0;
  for (const _ of new Lexer().lex(text)) {
    if (++count > MAX_TOKENS) rejectLargeFile(limits, 'has more than 1,000,000 tokens, the limit for YAML; use JSON');
  }
}

function parseDocument(text: string, lines: LineCounter, limits: Limits): ParsedNode | null {
  const lineAt = (offset: number) => lines.linePos(offset).line;
  // Fed piece by piece, so that deep nesting is refused before the rest is parsed.
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser(lines.addNewLine);
    lines.addNewLine(0);
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      // Counting is much quicker than parsing, and small files are spared it.
      if (++count === FEW_TOKENS && !limits.areLifted) checkTokenCount(text, limits);
      for (const token of parser.next(lexeme)) {
        yield token;
        if (token.type === 'error') return;
      }
      if (parser.stack.length > 2 * MAX_DEPTH) throw tooDeep(lineAt(parser.offset));
    }
    yield* parser.end();
  }

  let contents: ParsedNode | null = null;
  for (const document of new Composer({ schema: 'core', uniqueKeys: false }).compose(tokens(), true, text.length)) {
    const [error] = document.errors;
    if (error) {
      const line = lineAt(error.pos[0]);
      const advice = /(^|:)\u00a0/.test(text.slice(lines.lineStarts[line - 1], lines.lineStarts[line]))
        ? 'replace the no-break space with a plain one'
        : (ADVICE.get(error.code) ?? 'check the indentation and the quotes');
      throw new Problem(`is not valid YAML: ${advice}`, line);
    }
    if (!document.contents || (isScalar(document.contents) && document.contents.value === null)) continue;
    if (contents) throw new Problem('starts a second YAML document; keep one to a file', lineAt(document.range[0]));
    contents = document.contents;
  }
  return contents;
}

/** The word after a `#` that follows where a value, or a list's next item, could have started. */
function commentInPlaceOfValue({ source, type, range }: Scalar.Parsed, text: string): string | undefined {
  if (type !== 'PLAIN' || !(source === '' || source.endsWith(','))) return undefined;
  const comment = /[ \t]*#(\S{1,20})/y;
  comment.lastIndex = range[1];
  return comment.exec(text)?.[1];
}

function scalarOf(node: Scalar.Parsed, text: string): Tree {
  const { value, source } = node;
  const comment = commentInPlaceOfValue(node, text);
  if (comment !== undefined) {
    const hasLostColor = /^[\da-f]{3,}\b|\d/i.test(comment);
    if (source !== '' && hasLostColor) return { value: LOST_TO_COMMENT };
    return { value: source || null, hasLostColor };
  }
  if (typeof value === 'number' || typeof value === 'boolean') return { value, text: source };
  return { value: value === null ? null : source };
}

/** Keys of its own win over merged ones, and the earlier of two merged maps wins. */
function merge(entries: Entries, { value, line }: Tree): void {
  for (const merged of Array.isArray(value) ? value.map((item) => item.value) : [value]) {
    if (!(merged instanceof Map)) throw new Problem('merges something other than keys and values with <<', line);
    for (const [key, tree] of merged) if (!entries.has(key)) entries.set(key, tree);
  }
}

/** The library makes an `Error` for each mistake, and a file may have a million. Their stacks are most of the cost. */
function withoutStacks<T>(run: () => T): T {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', 0);
  try {
    return run();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

export function parseYaml(text: string, report: Report, limits: Limits): Tree {
  if (Buffer.byteLength(text) > MAX_BYTES)
    rejectLargeFile(limits, 'is larger than 2 MiB, the limit for YAML; use JSON');
  const lines = new LineCounter();
  const anchors = new Map<string, Tree>();
  let aliased = 0;
  let aliasedLength = 0;

  /** Aliases share their values, so this counts what reading them all would cost. */
  function count({ value, text: written }: Tree, depth: number, line: number): void {
    aliasedLength += (typeof value === 'string' ? value : (written ?? '')).length;
    if (value instanceof Map) for (const key of value.keys()) aliasedLength += key.length;
    if (++aliased > MAX_ALIASED_VALUES) throw new Problem(TOO_MANY_ALIASES, line);
    if (aliasedLength > MAX_ALIASED_LENGTH) rejectLargeFile(limits, TOO_MANY_ALIASES, line);
    if (!(value instanceof Map || Array.isArray(value))) return;
    if (depth > MAX_DEPTH) throw tooDeep(line);
    for (const child of value.values()) count(child, depth + 1, line);
  }

  /** A list has no use for an empty item, so `- #general` was meant as text. */
  function convertItem(node: ParsedNode, depth: number): Tree {
    const tree = convert(node, depth);
    const isLost = tree.value === null && isScalar(node) && commentInPlaceOfValue(node, text) !== undefined;
    return isLost ? { ...tree, value: LOST_TO_COMMENT } : tree;
  }

  function entriesOf({ items }: YAMLMap.Parsed, depth: number, line: number): Entries {
    const entries: Entries = new Map();
    const merged: Tree[] = [];
    for (const { key, value } of items) {
      const at = key ? lines.linePos(key.range[0]).line : line;
      if (!isScalar(key)) throw new Problem('has a key that is not text; quote a value that starts with {{', at);
      if (key.anchor) convert(key, depth);
      // `{port:80}` is one key with no value.
      if (!value && key.type === 'PLAIN' && key.source.includes(':'))
        report(new Problem('has a colon with no space after it, so that entry is ignored', at, 'warning'));
      const child = convert(value, depth + 1, at);
      if (key.source === '<<' && key.type === 'PLAIN') merged.push(child);
      else addEntry(entries, key.source.trim(), child, report);
    }
    for (const one of merged) merge(entries, one);
    return entries;
  }

  function treeOf(node: Exclude<ParsedNode, Alias>, depth: number, line: number): Tree {
    if (node.tag && !CORE_TAG.test(node.tag)) {
      return { value: new Error('YAML takes ! for the start of a tag, so put the value in quotes') };
    }
    if (isScalar(node)) return scalarOf(node, text);
    if (depth > MAX_DEPTH) throw tooDeep(line);
    if (isMap(node)) return { value: entriesOf(node, depth, line) };
    return { value: node.items.map((item) => convertItem(item, depth + 1)) };
  }

  function convert(node: ParsedNode | null, depth: number, keyLine?: number): Tree {
    if (!node) return { value: null, line: keyLine };
    const line = keyLine ?? lines.linePos(node.range[0]).line;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target)
        throw new Problem('has an alias with no complete anchor before it; quote text that starts with *', line);
      count(target, depth, line);
      return { ...target, line };
    }
    const tree = treeOf(node, depth, line);
    tree.line = line;
    if (node.anchor) anchors.set(node.anchor, tree);
    return tree;
  }

  const root = withoutStacks(() => parseDocument(text, lines, limits));
  return convert(root, 1);
}
