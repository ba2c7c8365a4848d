import { afterAll, beforeAll } from 'vitest';
import { Project } from './project.ts';
import { app, react, routers, typescript } from './versions.ts';

interface SiteOptions {
  /** Gives the app the router's adapter in place of `urlLookup()`. */
  adapter?: boolean;
  /** A Vite config of the fixture. */
  config?: string;
  /** Otherwise it has development React, which prints warnings. */
  production?: boolean;
}

/** Installs the Vite fixture for the tests of a suite. */
export function viteSites(major: 18 | 19, versions: Record<string, string> = {}) {
  let project: Project;
  beforeAll(async () => {
    project = await Project.create('app', 'vite');
    await project.install(['core', 'react'], {
      ...react[major],
      ...typescript,
      ...app,
      ...routers,
      vite: '8.4.4',
      ...versions,
    });
  });
  afterAll(() => project?.remove());

  /** Builds a folder of the fixture, and serves it under `/shop/`. */
  function site(folder: string, { adapter, config, production }: SiteOptions = {}) {
    let origin: string;
    let printed: string;
    beforeAll(async () => {
      // Vite serves a folder only once in each mode.
      const plainMode = production ? 'production' : 'address';
      const args = [folder, '--base=/shop/', `--mode=${adapter ? 'adapter' : plainMode}`];
      if (config) args.push(`--config=${config}`);
      printed = await project.run('vite', ['build', ...args], { NODE_ENV: production ? 'production' : 'development' });
      origin = await project.start('vite', ['preview', ...args, '--host=127.0.0.1', '--port=0']);
    });
    return { base: () => `${origin}/shop/${folder === 'hash' ? '#/' : ''}`, printed: () => printed };
  }

  return { site, typeErrors: () => project.run('tsc') };
}
