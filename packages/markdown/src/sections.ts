import type { SettingInfo } from '@unmarshal/core';

/** The settings of one table. */
export interface Section {
  /** Empty for the settings outside any holder. */
  title: string;
  description: string | undefined;
  infos: SettingInfo[];
}

/** The section of the holder that is `depth` levels into a setting's path. */
function sectionAt({ segments, holders }: SettingInfo, depth: number): Section {
  const around = holders.slice(0, depth);
  const names = around.map(({ label }, at) => label || segments[at]);
  const title = names.join(around.some(({ label }) => label) ? ' / ' : '.');
  return { title, description: around.at(-1)?.description, infos: [] };
}

/** The listed settings: those outside any holder first and then, if `byHolder`, each holder's. */
export function sectionsOf(infos: readonly SettingInfo[], byHolder: boolean): Section[] {
  const sections = new Map<string, Section>([['', { title: '', description: undefined, infos: [] }]]);
  for (const info of infos.filter(({ internal }) => !internal)) {
    const own = byHolder ? info.holders.length : 0;
    for (let depth = 0; depth <= own; depth++) {
      const path = info.segments.slice(0, depth).join('.');
      const section = sections.get(path) ?? sectionAt(info, depth);
      if (depth === own) section.infos.push(info);
      // A holder of nothing but holders has no table, but may have something to say.
      if (depth === own || section.description) sections.set(path, section);
    }
  }
  return [...sections.values()];
}
