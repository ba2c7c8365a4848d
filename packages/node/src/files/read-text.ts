import { closeSync, openSync, readSync } from 'node:fs';
import { codeOf, Problem, type Report } from './problem.js';

export const MAX_BYTES: number = 10 * 1024 * 1024;

export const tooLarge = (): Problem => new Problem('is larger than 10 MiB');

/** Bytes 0x80 to 0x9F. Some releases of Node decode `windows-1252` as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/y;

const CAUSES = new Map([
  ['EISDIR', 'is a directory, not a file'],
  ['EACCES', 'cannot be read: permission is denied'],
]);

/** Counts what it reads, since a pipe has no size to check first. */
function readAll(descriptor: number): Buffer {
  const chunks: Buffer[] = [];
  const chunk = Buffer.allocUnsafe(65_536);
  for (let size = 0; size <= MAX_BYTES; ) {
    try {
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(chunk.subarray(0, count)));
      size += count;
    } catch (error) {
      // Windows ends a pipe with an error, and a non-blocking pipe gives one while its writer is busy.
      if (codeOf(error) === 'EOF') return Buffer.concat(chunks);
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
  throw tooLarge();
}

/** UTF-16 without a byte-order mark shows in the zero byte of its first, ASCII, character. */
function markedEncoding([first, second, third]: Buffer): string | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** Whether most of what is not ASCII in it is valid UTF-8. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (const character of text) if (character > '\x7f') balance += character === '\ufffd' ? -1 : character.length;
  return balance >= 0;
}

/** A UTF-8 file may have a few bytes pasted in from another editor, and those must not spoil the rest. */
function decodeLegacy(bytes: Buffer, report: Report): string {
  const asUtf8 = bytes.toString();
  const isMixed = isMostlyValid(asUtf8);
  const message = `is not UTF-8, so it is read as ${isMixed ? 'a mix with ' : ''}Windows-1252; save it as UTF-8`;
  report(new Problem(message, asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split('\n').length, 'warning'));

  const latin1 = bytes.toString('latin1');
  const decoded = Buffer.alloc(2 * bytes.length);
  let size = 0;
  for (let at = 0; at < bytes.length; ) {
    const byte = latin1.charCodeAt(at);
    UTF8_SEQUENCE.lastIndex = at;
    if (isMixed && UTF8_SEQUENCE.test(latin1)) {
      size += decoded.write(bytes.toString('utf8', at, UTF8_SEQUENCE.lastIndex), size, 'utf16le');
      at = UTF8_SEQUENCE.lastIndex;
    } else {
      size = decoded.writeUInt16LE(WINDOWS_1252.charCodeAt(byte - 0x80) || byte, size);
      at++;
    }
  }
  return decoded.toString('utf16le', 0, size);
}

function decode(bytes: Buffer, report: Report): string {
  const marked = markedEncoding(bytes);
  let text: string;
  try {
    text = new TextDecoder(marked, { fatal: true }).decode(bytes);
  } catch {
    if (marked) throw new Problem(`is not valid ${marked.toUpperCase()}; save it as UTF-8`);
    text = decodeLegacy(bytes, report);
  }
  if (text.includes('\0')) throw new Problem('is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8');
  return text;
}

/** A file's text, or `undefined` if there is no such file. */
export function readText(path: string, report: Report): string | undefined {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    return decode(readAll(descriptor), report);
  } catch (error) {
    const code = codeOf(error) ?? '';
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    const cause = CAUSES.get(code);
    throw cause ? new Problem(cause) : error;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

let input: Buffer | { error: unknown } | undefined;

/** Standard input can be read only once, so it is remembered. */
export function readStandardInput(report: Report): string {
  try {
    input ??= readAll(0);
  } catch (error) {
    input = { error };
  }
  if ('error' in input) throw input.error;
  return decode(input, report);
}

/** Text with `\n` for every line break, and without the marks that joining files or old editors leave. */
export const normalize = (text: string): string =>
  text
    .split(/\r{1,2}\n|\r/)
    .join('\n')
    .replace(/^\ufeff+/gm, '');
