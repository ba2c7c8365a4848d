import { fork } from 'node:child_process';
import { join } from 'node:path';
import type { BuiltSite, SiteOptions } from './build.js';
import type { BuildMessage } from './build-process.js';

/** A build runs the author's module. In a process of its own, that module cannot stop the server or outlive the build. */
export const buildInChild = (options: SiteOptions): Promise<BuiltSite> =>
  new Promise((resolve, reject) => {
    fork(join(import.meta.dirname, 'build-process.js'), { serialization: 'advanced', stdio: ['ignore', 2, 2, 'ipc'] })
      .on('message', (message: BuildMessage) =>
        'site' in message ? resolve(message.site) : reject(new Error(message.error)),
      )
      .on('error', reject)
      .on('close', (code, signal) => reject(new Error(`The build ended early, with ${signal ?? `exit code ${code}`}.`)))
      .send(options);
  });
