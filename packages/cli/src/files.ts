import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';

/** Throws in plain words unless `path` is a file. */
export function requireFile(path: string): void {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile()) throw new Error(`${path} ${stats ? 'is not a file' : 'does not exist'}.`);
}

/** Replaces a file's bytes all at once or not at all. It keeps the mode, and writes through a symlink. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  const target = fs.realpathSync(path);
  const { mode, uid, gid } = fs.statSync(target);
  const draft = join(dirname(target), `.unmarshal-${randomUUID()}`);
  try {
    // A rename would replace even a read-only file.
    fs.accessSync(target, fs.constants.W_OK);
    fs.writeFileSync(draft, bytes, { flag: 'wx', mode, flush: true });
    // Run as root in a container, the file must stay its owner's.
    if (process.getuid?.() === 0) fs.chownSync(draft, uid, gid);
    fs.chmodSync(draft, mode);
    fs.renameSync(draft, target);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw new Error(`Could not write ${path}: ${(error as Error).message.split(',')[0]}.`);
  }
}
