// Makes the links of a framed component behave as they would on the host page.
import { isPreview } from './parent.js';

const withoutHash = (url: string): string => url.replace(/#.*/s, '');

/** Sets a target for the navigation that the current event is about to start. */
function setTargetOnce(element: Element, target: string): void {
  const original = element.getAttribute('target');
  element.setAttribute('target', target);
  setTimeout(() => (original === null ? element.removeAttribute('target') : element.setAttribute('target', original)));
}

function findLink(event: Event): { link: Element; url: string } | undefined {
  const link = event
    .composedPath()
    .find((node): node is Element => node instanceof Element && node.matches('a[href], area[href]'));
  if (!link) return undefined;
  // An SVG link has no resolved `href` of its own.
  const { href } = Object.assign(document.createElement('a'), { href: link.getAttribute('href') });
  return { link, url: href };
}

const isHashLink = (url: string): boolean => url.includes('#') && withoutHash(url) === withoutHash(location.href);

function leaveFrame(event: MouseEvent): void {
  const { link, url = '' } = findLink(event) ?? {};
  if (!link || url.startsWith('javascript:') || link.hasAttribute('download')) return;
  const target = link.getAttribute('target');
  if (!target && isHashLink(url)) return;
  if (isPreview) setTargetOnce(link, '_blank');
  else if (!target) setTargetOnce(link, '_top');
}

/** Following a `#hash` link in the preview would add an entry to the editor's history, where Back undoes a change. */
function scrollWithoutHistory(event: MouseEvent): void {
  const { link, url = '' } = findLink(event) ?? {};
  if (event.defaultPrevented || !isHashLink(url) || link?.getAttribute('target')) return;
  event.preventDefault();
  const id = new URLSearchParams(`id=${new URL(url).hash.slice(1)}`).get('id') ?? '';
  document.getElementById(id)?.scrollIntoView({ block: 'nearest' });
}

function submitOutsideFrame({ target: form }: SubmitEvent): void {
  if (!(form instanceof HTMLFormElement)) return;
  if (isPreview) setTargetOnce(form, '_blank');
  else if (form.getAttribute('action') && !form.getAttribute('target')) setTargetOnce(form, '_top');
}

/** Links and forms open in the host's window, or in a new tab from the preview. */
export function sendLinksOutOfFrame(): void {
  addEventListener('click', leaveFrame, true);
  addEventListener('submit', submitOutsideFrame, true);
  if (isPreview) addEventListener('click', scrollWithoutHistory);
}
