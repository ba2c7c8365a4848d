// A component's name in JSX, in a URL and as an element.
import { basename, extname } from 'node:path';

/** Names that SVG and MathML have taken. */
const TAKEN = /^(annotation-xml|color-profile|missing-glyph|font-face(-(src|uri|format|name))?)$/;

const toPascalCase = (text: string): string =>
  text.replace(/(?:^|[^a-z\d]+)(.?)/gi, (_, first: string) => first.toUpperCase());

export function getName(file: string, exportName: string, component: object): string {
  const { displayName, name } = component as { displayName?: string; name?: string };
  // A bundler gives a default export that has no name one such as `file_default`.
  const names = [exportName, displayName, name, toPascalCase(basename(file, extname(file)))];
  return names.find((candidate) => /^[A-Z][A-Za-z\d]*$/.test(candidate ?? '')) ?? 'Widget';
}

export const getSlug = (name: string): string => name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase();

export function getTag(name: string, wanted: string | undefined): string {
  const slug = getSlug(name);
  const tag = wanted ?? (slug.includes('-') && !TAKEN.test(slug) ? slug : `${slug}-widget`);
  if (/^[a-z][a-z\d._]*-[a-z\d._-]*$/.test(tag) && !TAKEN.test(tag)) return tag;
  throw new Error(
    `--tag ${tag} is not a custom element's name. That is in lower case and has a hyphen, such as my-chart.`,
  );
}
