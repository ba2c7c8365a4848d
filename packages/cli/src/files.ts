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

/** Writes a file's new bytes beside it, with its mode and owner. */
function writeDraft(draft: string, target: string, bytes: Uint8Array): void {
  const old = fs.statSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error('it is not a file');
  // A rename would replace even a read-only file.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  fs.writeFileSync(draft, bytes, { flag: 'wx', mode: old?.mode, flush: true });
  // Run as root in a container, the file must stay its owner's.
  if (old && process.getuid?.() === 0) fs.chownSync(draft, old.uid, old.gid);
  if (old) fs.chmodSync(draft, old.mode);
}

/** Writes all the files, or changes nothing. It keeps each file's mode, and writes through a symlink. */
export function replaceFiles(files: ReadonlyMap<string, Uint8Array>): void {
  const writes = Array.from(files, ([path, bytes]) => {
    const target = realPath(path);
    return { path, bytes, target, draft: join(dirname(target), `.unmarshal-${randomUUID()}`) };
  });
  const newFolders: string[] = [];
  for (const { path, bytes, target, draft } of writes) {
    try {
      const folder = fs.mkdirSync(dirname(target), { recursive: true });
      if (folder) newFolders.push(folder);
      writeDraft(draft, target, bytes);
    } catch (error) {
      const created = [...writes.map((write) => write.draft), ...newFolders];
      for (const path of created) if (fs.existsSync(path)) fs.rmSync(path, { recursive: true });
      throw new Error(`Could not write ${path}: ${(error as Error).message.split(',')[0]}.`);
    }
  }
  for (const { draft, target } of writes) fs.renameSync(draft, target);
}

export const replaceFile = (path: string, bytes: Uint8Array): void => replaceFiles(new Map([[path, bytes]]));
