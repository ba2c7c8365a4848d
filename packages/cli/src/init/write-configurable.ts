import { createFile, getDestination } from './destination.js';
import { findComponent } from './find-component.js';
import { findModule } from './find-module.js';
import { printModule } from './print-module.js';
import { readComponent } from './read-component.js';
import { listSkipped, summarize } from './summary.js';

interface InitOptions {
  component: string | undefined;
  out: string | undefined;
  tsconfig: string | undefined;
  openAll: boolean;
}

/** Writes a module that wraps a component in `configurable`, and returns a summary. */
export function writeConfigurable(label: string, options: InitOptions): string {
  const { module, project } = findModule(label, options.tsconfig);
  const component = findComponent(project, module, options.component);
  const destination = getDestination(project, module, component, options.out);
  const info = readComponent(project, module, component);
  if (info.settings.length === 0) {
    const reasons = info.skipped.length > 0 ? ` (${listSkipped(info.skipped).join('; ')})` : '';
    throw new Error(`${component.name} has no props of its own that can be settings${reasons}.`);
  }
  createFile(destination.file, printModule({ module, component, info }, destination, options.openAll));
  return summarize(destination.file, component.name, info, options.openAll);
}
