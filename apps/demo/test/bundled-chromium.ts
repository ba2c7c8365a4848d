import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const entry = createRequire(import.meta.url).resolve('@sparticuz/chromium');
const packageFolder = join(dirname(entry), '..');
const cache = join(dirname(fileURLToPath(import.meta.url)), '../node_modules/.cache');

const fontConfig = `<?xml version="1.0"?>
<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>`;

/** Unpacks in a private folder and renames it, so that no process ever sees half a browser. */
function unpack(folder: string): void {
  mkdirSync(cache, { recursive: true });
  const staging = mkdtempSync(`${folder}-`);
  const archives = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'];
  // `inflate` always writes to the temporary folder, so it runs in a process that has its own.
  const script = `const { inflate } = await import(${JSON.stringify(pathToFileURL(entry))});
    await Promise.all(process.argv.slice(1).map(inflate));`;
  try {
    const paths = archives.map((name) => join(packageFolder, 'bin', name));
    execFileSync(process.execPath, ['--input-type=module', '-e', script, ...paths], {
      env: { ...process.env, TMPDIR: staging },
    });
    writeFileSync(join(staging, 'fonts.conf'), fontConfig);
    renameSync(staging, folder);
  } catch (error) {
    const anotherProcessFinished = existsSync(folder);
    if (!anotherProcessFinished) throw error;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

/** Launch options for the Chromium inside `@sparticuz/chromium`, which brings its own libraries and fonts. */
export function bundledChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chromium or Chrome was found. Install one, or set CHROMIUM_PATH to its executable.');
  }
  const { version } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'));
  const folder = join(cache, `chromium-${version}`);
  if (!existsSync(folder)) unpack(folder);
  return {
    executablePath: join(folder, 'chromium'),
    env: {
      ...process.env,
      LD_LIBRARY_PATH: [join(folder, 'al2023/lib'), process.env.LD_LIBRARY_PATH].filter(Boolean).join(':'),
      FONTCONFIG_FILE: join(folder, 'fonts.conf'),
    },
  };
}
