import {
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
} from 'yaml';
import { Problem, type Report } from './problem.js';
import { addEntry, type Entries, MAX_DEPTH, type Tree, tooDeep } from './tree.js';

const MAX_ALIASED_VALUES = 100_000;

const ADVICE = new Map([
  ['TAB_AS_INDENT', 'indent with spaces, not tabs'],
  ['BAD_INDENT', 'check the indentation and the brackets'],
  ['BAD_DQ_ESCAPE', 'put text with backslashes in single quotes'],
  ['BLOCK_AS_IMPLICIT_KEY', 'check the indentation, and quote a value that has a colon'],
  ['MISSING_CHAR', 'a quote, colon, comma or space is missing'],
]);

function parseDocument(text: string, lines: LineCounter): ParsedNode | null {
  const lineAt = (offset: number) => lines.linePos(offset).line;
  // Fed piece by piece, so that deep nesting is refused before the rest is parsed.
  function* tokens(): Generator<CST.Token> {
    const parser = new Parser(lines.addNewLine);
    lines.addNewLine(0);
    for (const lexeme of new Lexer().lex(text)) {
      yield* parser.next(lexeme);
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

function scalarOf({ value, source, type, range }: Scalar.Parsed, text: string): Tree {
  const comment = /[ \t]*#\S/y;
  comment.lastIndex = range[1];
  if (type === 'PLAIN' && (source === '' || source.endsWith(',')) && comment.test(text)) {
    return { value: new Error('YAML takes # for the start of a comment, so put the value in quotes') };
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

export function parseYaml(text: string, report: Report): Tree {
  const lines = new LineCounter();
  const anchors = new Map<string, Tree>();
  let aliased = 0;

  /** Aliases share their values, so this counts what reading them all would cost. */
  function count({ value }: Tree, depth: number, line: number): void {
    if (++aliased > MAX_ALIASED_VALUES) throw new Problem('has aliases that multiply into too many values', line);
    if (!(value instanceof Map || Array.isArray(value))) return;
    if (depth > MAX_DEPTH) throw tooDeep(line);
    for (const child of value.values()) count(child, depth + 1, line);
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
    let tree: Tree;
    if (node.tag && !/^(!|tag:yaml.org,2002:(str|int|float|bool|null|map|seq|timestamp))$/.test(node.tag)) {
      tree = { value: new Error('YAML takes ! for the start of a tag, so put the value in quotes') };
    } else if (isScalar(node)) tree = scalarOf(node, text);
    else if (depth > MAX_DEPTH) throw tooDeep(line);
    else if (isMap(node)) {
      const entries: Entries = new Map();
      const merged: Tree[] = [];
      for (const { key, value } of node.items) {
        const at = key ? lines.linePos(key.range[0]).line : line;
        if (!isScalar(key)) throw new Problem('has a key that is not text; quote a value that starts with {{', at);
        if (key.anchor) convert(key, depth);
        const child = convert(value, depth + 1, at);
        if (key.source === '<<' && key.type === 'PLAIN') merged.push(child);
        else addEntry(entries, key.source.trim(), child, report);
      }
      for (const one of merged) merge(entries, one);
      tree = { value: entries };
    } else tree = { value: node.items.map((item) => convert(item, depth + 1)) };
    tree.line = line;
    if (node.anchor) anchors.set(node.anchor, tree);
    return tree;
  }

  return convert(parseDocument(text, lines), 1);
}
