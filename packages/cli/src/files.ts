import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** The extensions of source files. */
export const EXTENSIONS: readonly string[] = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** A module's path as an import may spell it: without its extension. */
export const stemOf = (path: string): string => basename(path).replace(/(\.d)?\.[cm]?[jt]sx?$/, '');

/** Throws in plain words unless `path` is a file. */
export function requireFile(path: string): void {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`${path} ${stats ? 'is not a file' : 'does not exist'}.`);
}

/** Where a file is, or would be, once symlinks are followed. */
export function realPath(path: string): string {
  if (fs.existsSync(path)) return fs.realpathSync(path);
  const folder = dirname(resolve(path));
  return folder === resolve(path) ? folder : join(realPath(folder), basename(path));
}

/** Writes a file's bytes all at once or not at all. It keeps the mode, and writes through a symlink. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = realPath(path);
  const draft = join(dirname(target), `.unmarshal-${randomUUID()}`);
  try {
    const old = fs.statSync(target, { throwIfNoEntry: false });
    // A rename would replace even a read-only file.
    if (old) fs.accessSync(target, fs.constants.W_OK);
    else fs.mkdirSync(dirname(target), { recursive: true });
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
    // Run as root in a container, the file must stay its owner's.
    if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
    if (old) fs.chmodSync(draft, old.mode);
    fs.renameSync(draft, target);
  } catch (error) {
    if (fs.existsSync(draft)) fs.rmSync(draft);
    throw new Error(`Could not write ${path}: ${(error as Error).message.split(',')[0]}.`);
  }
}
