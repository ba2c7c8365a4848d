import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { cp, mkdir, mkdtemp, realpath, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { serve } from '../apps/demo/test/browser.ts';

/** The root of the checkout. */
export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** The path of the tarball that `npm run pack` made for a folder of `packages/`, such as `core`. */
export function tarball(name: string): string {
  const release = join(root, 'release');
  const file = existsSync(release) && readdirSync(release).find((file) => file.startsWith(`unmarshal-${name}-`));
  if (!file) throw new Error(`release/ has no tarball of @unmarshal/${name}. Run "npm run pack" first.`);
  return join(release, file);
}

/** A blank project outside the workspace. Commands run in its folder, and find its own `node_modules/.bin` first. */
export class Project {
  readonly folder: string;
  readonly #stops: (() => Promise<unknown>)[] = [];

  private constructor(folder: string) {
    this.folder = folder;
  }

  /** Makes a project in the temporary folder, from the merged contents of these folders of `compat/fixtures/`. */
  static async create(...fixtures: string[]): Promise<Project> {
    const project = new Project(await realpath(await mkdtemp(join(tmpdir(), 'unmarshal-compat-'))));
    for (const name of fixtures) await cp(join(root, 'compat/fixtures', name), project.folder, { recursive: true });
    return project;
  }

  /** Writes a file, and the folders above it. */
  async write(path: string, text: string): Promise<void> {
    const file = join(this.folder, path);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text);
  }

  /** Writes a package.json with the tarballs of our `packages` and exact `versions` of others, and installs it. */
  async install(packages: string[], versions: Record<string, string> = {}, manifest: object = {}): Promise<void> {
    const ours = Object.fromEntries(packages.map((name) => [`@unmarshal/${name}`, `file:${tarball(name)}`]));
    const dependencies = { ...ours, ...versions };
    await this.write('package.json', JSON.stringify({ private: true, type: 'module', dependencies, ...manifest }));
    await this.run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund']);
  }

  /** Runs a command and gives its standard output. If it fails, the error holds all that it printed. */
  async run(command: string, args: string[] = [], env: NodeJS.ProcessEnv = {}): Promise<string> {
    const { child, printed } = this.#spawn(command, args, env);
    const [code, signal] = await once(child, 'close');
    if (code !== 0) throw new Error(`"${[command, ...args].join(' ')}" ended with ${code ?? signal}:\n${printed.all}`);
    return printed.stdout;
  }

  /** Starts a server command, and gives the loopback URL that it prints, with no slash at the end. */
  start(command: string, args: string[] = []): Promise<string> {
    const { child, printed } = this.#spawn(command, args, {});
    return new Promise((resolve, reject) => {
      child.stdout?.on('data', () => {
        const url = /http:\/\/127\.0\.0\.1:\d+(?=\D)/.exec(printed.stdout)?.[0];
        if (url) resolve(url);
      });
      child.on('error', reject);
      child.on('close', () => reject(new Error(`"${[command, ...args].join(' ')}" did not serve:\n${printed.all}`)));
    });
  }

  /** Serves one of the project's folders, and gives its URL, which ends with a slash. */
  async serve(path: string): Promise<string> {
    const site = await serve(join(this.folder, path));
    this.#stops.push(site.close);
    return site.url;
  }

  /** Stops what the project started and deletes it. With `COMPAT_KEEP` set, the folder stays. */
  async remove(): Promise<void> {
    await Promise.all(this.#stops.map((stop) => stop()));
    // biome-ignore lint/suspicious/noUndeclaredEnvVars: no turbo task runs this file
    if (process.env.COMPAT_KEEP) console.log(`Kept ${this.folder}`);
    else await rm(this.folder, { recursive: true, force: true, maxRetries: 3 });
  }

  #spawn(command: string, args: string[], env: NodeJS.ProcessEnv) {
    // The test runner's own variables would put builds in test mode, and let them find the workspace's modules.
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(NODE_ENV|NODE_PATH|TEST|VITEST.*)$/.test(name),
    );
    const child: ChildProcess = spawn(command, args, {
      cwd: this.folder,
      stdio: ['ignore', 'pipe', 'pipe'],
      env: {
        ...Object.fromEntries(inherited),
        PATH: [join(this.folder, 'node_modules/.bin'), process.env.PATH].join(delimiter),
        CI: '1',
        NEXT_TELEMETRY_DISABLED: '1',
        STORYBOOK_DISABLE_TELEMETRY: '1',
        TURBO_TELEMETRY_DISABLED: '1',
        ...env,
      },
    });
    const printed = { stdout: '', all: '' };
    for (const stream of [child.stdout, child.stderr]) {
      stream?.setEncoding('utf8').on('data', (chunk: string) => {
        const text = stripVTControlCharacters(chunk);
        printed.all += text;
        if (stream === child.stdout) printed.stdout += text;
      });
    }
    this.#stops.push(async () => child.kill() && once(child, 'exit'));
    return { child, printed };
  }
}
