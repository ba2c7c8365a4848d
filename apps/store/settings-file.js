import { mkdir, open, readFile, rename } from 'node:fs/promises';
import { dirname } from 'node:path';

export const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Returns the saved values by name. In a Map, `__proto__` and `constructor` are names like any other. */
async function readAll(file) {
  try {
    const all = JSON.parse(await readFile(file, 'utf8'));
    if (!isObject(all) || !Object.values(all).every(isObject)) throw new Error('expected an object for each name');
    return new Map(Object.entries(all));
  } catch (error) {
    if (error.code === 'ENOENT') return new Map();
    throw new Error(`Could not read ${file}, so it is left as it is: ${error.message}`);
  }
}

/** Renames a complete copy over the file, so that neither a reader nor a crash finds half of it. */
async function writeAll(file, all) {
  const text = `${JSON.stringify(Object.fromEntries(all), null, 2)}\n`;
  const copy = `${file}.${process.pid}.tmp`;
  await mkdir(dirname(file), { recursive: true });
  const handle = await open(copy, 'w');
  try {
    await handle.writeFile(text);
    await handle.sync();
  } finally {
    await handle.close();
  }
  await rename(copy, file);
}

/** Keeps each name's values in one JSON file. Only one process may write to that file. */
export function openSettingsFile(file) {
  let lastWrite = Promise.resolve();

  async function mergeNow(name, changes) {
    const all = await readAll(file);
    const merged = Object.entries({ ...all.get(name), ...changes });
    const values = Object.fromEntries(merged.filter(([, value]) => value !== null));
    if (Object.keys(values).length > 0) all.set(name, values);
    else all.delete(name);
    await writeAll(file, all);
    return values;
  }

  return {
    read: async (name) => (await readAll(file)).get(name) ?? {},
    /** A `null` deletes its key, and any other value replaces it. Merges run in turn, so none undoes another. */
    merge(name, changes) {
      const result = lastWrite.then(() => mergeNow(name, changes));
      lastWrite = result.catch(() => {});
      return result;
    },
  };
}
