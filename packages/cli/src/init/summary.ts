import { printable } from '@unmarshal/core/internal';
import type { Setting, Skipped } from './model.js';
import type { ComponentInfo } from './read-component.js';

/** Lists the paths of the settings that are closed to links. */
function listClosed(settings: readonly Setting[]): string[] {
  return settings.flatMap((setting) => {
    if (setting.kind === 'holder') return listClosed(setting.members).map((path) => `${setting.name}.${path}`);
    return setting.kind === 'value' && setting.isAppearance ? [] : [setting.name];
  });
}

/** Returns a line for each reason, with the props that it applies to. */
export function listSkipped(skipped: readonly Skipped[]): string[] {
  const reasons = [...new Set(skipped.map(({ reason }) => reason))];
  const pathsOf = (reason: string) => skipped.filter((one) => one.reason === reason).map(({ path }) => path);
  return reasons.map((reason) => `${reason}: ${pathsOf(reason).join(', ')}`);
}

export function summarize(
  file: string,
  name: string,
  { settings, skipped, propCount }: ComponentInfo,
  openAll: boolean,
): string {
  const closed = openAll ? [] : listClosed(settings);
  const lines = [
    `Wrote ${file}, with settings for ${settings.length} of ${name}'s ${propCount} own ${propCount === 1 ? 'prop' : 'props'}.`,
    ...(closed.length > 0 ? ['', 'Closed to links by `sources`:', `  ${closed.join(', ')}`] : []),
    ...(skipped.length > 0
      ? ['', 'Skipped, and still passed on as props:', ...listSkipped(skipped).map((line) => `  ${line}`)]
      : []),
    ...(/x$/.test(file) ? [] : ['', 'Fast Refresh keeps state only if the file ends in .tsx or .jsx.']),
  ];
  return lines.map((line) => `${printable(line)}\n`).join('');
}
