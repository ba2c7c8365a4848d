// Finds the dialogs and menus that are out of the page's flow, and the room that they need.

const DIALOG = 'dialog[open], [role=dialog], [role=alertdialog]';
const POPUP = `${DIALOG}, [popover], [role=menu], [role=listbox], [role=tooltip]`;
/** Libraries shrink a popup so that it ends within this distance of the viewport's edge. */
const EDGE = 20;
const MARGIN = 32;
/** A dialog's backdrop is at least this tall, so that it looks like a page and not like a band. */
const MIN_BACKDROP_HEIGHT = 380;

function isVisible(element: Element): boolean {
  const { width, height, left, right } = element.getBoundingClientRect();
  if (width <= 1 || height <= 1 || right <= 0 || left >= innerWidth) return false;
  return element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
}

/** Returns the positioned descendants that no ancestor clips. */
function findPositioned(parent: Element, isClipped = false, isContainerClipped = false): Element[] {
  return Array.from(parent.children).flatMap((child) => {
    const { display, position, overflowY } = getComputedStyle(child);
    if (display === 'none' || !(child instanceof HTMLElement)) return [];
    // An absolute element escapes the ancestors below its containing block, and a fixed element escapes them all.
    const isChildClipped = position === 'absolute' ? isContainerClipped : position !== 'fixed' && isClipped;
    const clips = isChildClipped || overflowY !== 'visible';
    const inner = findPositioned(child, clips, position === 'static' ? isContainerClipped : clips);
    const isOverlay = (position === 'fixed' || position === 'absolute') && !isChildClipped && isVisible(child);
    return isOverlay ? [child, ...inner] : inner;
  });
}

/** Returns the height that the element, or a part of it, hides behind a scroll bar. */
function getScrolledHeight(overlay: Element): number {
  const getOverflow = ({ scrollHeight, clientHeight }: Element) => scrollHeight - clientHeight;
  const scrolls = (element: Element) => /auto|scroll/.test(getComputedStyle(element).overflowY);
  const parts = [overlay, ...Array.from(overlay.querySelectorAll('*'))];
  return Math.max(0, ...parts.filter((part) => getOverflow(part) > 1 && scrolls(part)).map(getOverflow));
}

/** Returns the frame height in which an overlay would be whole, or 0 if it is whole now. */
function getNeededHeight(overlay: Element, root: Element, contentHeight: number): number {
  const { top, bottom, width, height } = overlay.getBoundingClientRect();
  const isFixed = getComputedStyle(overlay).position === 'fixed';
  const isPopup = !root.contains(overlay) || overlay.matches(POPUP) || !!overlay.querySelector(POPUP);
  const isCutOff = bottom > innerHeight + 1;
  if (!isPopup && !isFixed) return isCutOff ? bottom + scrollY + MARGIN : 0;
  // A closed sheet or a skip link waits just outside the viewport.
  if (!isPopup && (bottom <= 0 || Math.abs(top - innerHeight) < 1)) return 0;

  // It is centred, or it has flipped above its button because there was no room below.
  if (top < -1) return contentHeight + height + MARGIN;
  if (isCutOff) return bottom + MARGIN;
  if (top > EDGE && bottom < innerHeight - EDGE) return 0;
  // A backdrop that fills the viewport may centre its dialog, and then only the lower overflow is measured.
  const isBackdrop = isFixed && height >= innerHeight - 1 && width >= innerWidth - EDGE;
  const overflow = isBackdrop ? overlay.scrollHeight - overlay.clientHeight : 0;
  const hidden = Math.max(getScrolledHeight(overlay), overflow > 1 ? 2 * overflow : 0);
  if (hidden > 0) return contentHeight + height + hidden + MARGIN;
  return isBackdrop && findOpenDialog() ? MIN_BACKDROP_HEIGHT : 0;
}

/**
 * Returns a function that gives the frame height that the open overlays need. An overlay keeps its room until it
 * closes, because taking the room back would cut it off again.
 */
export function createOverlayMeter(root: Element): (contentHeight: number) => number {
  let rooms = new Map<Element, number>();
  return (contentHeight) => {
    const getRoom = (overlay: Element) =>
      Math.max(rooms.get(overlay) ?? 0, getNeededHeight(overlay, root, contentHeight));
    rooms = new Map(findPositioned(document.body).map((overlay) => [overlay, getRoom(overlay)]));
    return Math.ceil(Math.max(0, ...rooms.values()));
  };
}

/** Returns the topmost dialog that is open. */
export const findOpenDialog = (): Element | undefined =>
  Array.from(document.querySelectorAll(DIALOG)).filter(isVisible).at(-1);
