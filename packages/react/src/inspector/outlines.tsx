'use client';
import { type ReactElement, useEffect, useRef } from 'react';
import { findNodes } from './fibers.js';
import { getLiveObservers, type Instance } from './page.js';

/** The gap between a component and its outline, in pixels. */
const GAP = 3;

/** After these events, a component may be somewhere else. */
const LAYOUT_EVENTS = ['scroll', 'resize', 'load', 'transitionend', 'animationend'];

/** Returns the outermost DOM nodes of these instances. */
export const getNodes = (anchor: Node, instances: readonly Instance[]): Node[] =>
  findNodes(anchor, new Set(instances.flatMap(getLiveObservers)));

function getBox(node: Node): DOMRect | undefined {
  const box = node instanceof Element ? node.getBoundingClientRect() : undefined;
  if (box?.width || box?.height) return box;
  // Text, and an element with `display: contents`, have no box of their own.
  const range = document.createRange();
  range.selectNodeContents(node);
  return range.getBoundingClientRect?.();
}

/** Returns the SVG path around a node, or nothing if the node is off the screen. */
function toPath(node: Node): string {
  const { left = 0, top = 0, right = 0, bottom = 0, width = 0, height = 0 } = getBox(node) ?? {};
  if (width + height === 0 || right < 0 || bottom < 0 || left > innerWidth || top > innerHeight) return '';
  return `M${left - GAP} ${top - GAP}H${right + GAP}V${bottom + GAP}H${left - GAP}Z`;
}

/** Keeps a path around the instances, at most once a frame. Returns a function that stops. */
function follow(path: SVGPathElement, instances: readonly Instance[]): () => void {
  let nodes: Node[] | undefined;
  let frame = 0;
  function draw(): void {
    frame = 0;
    nodes ??= getNodes(path, instances);
    path.setAttribute('d', nodes.map(toPath).join(''));
  }
  function schedule(): void {
    frame ||= requestAnimationFrame(draw);
  }
  const observer = new MutationObserver((mutations) => {
    if (mutations.some(({ type }) => type === 'childList')) nodes = undefined;
    schedule();
  });

  draw();
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  // An image's `load` event stops at the document, and `resize` starts at the window.
  const targetOf = (type: string) => (type === 'resize' ? window : document);
  for (const type of LAYOUT_EVENTS) targetOf(type).addEventListener(type, schedule, true);
  return () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
    for (const type of LAYOUT_EVENTS) targetOf(type).removeEventListener(type, schedule, true);
    path.removeAttribute('d');
  };
}

interface OutlinesProps {
  instances: readonly Instance[];
  kind: 'pointed' | 'chosen' | 'reached';
}

/** Draws over the page, and changes nothing in it. All the outlines are one path, however many there are. */
export function Outlines({ instances, kind }: OutlinesProps): ReactElement {
  const path = useRef<SVGPathElement>(null);
  const ids = instances.map(({ id }) => id).join();
  // biome-ignore lint/correctness/useExhaustiveDependencies: the ids stand for the instances
  useEffect(() => (path.current && ids ? follow(path.current, instances) : undefined), [ids]);
  return (
    <svg className="um-outlines" aria-hidden="true">
      <path ref={path} data-outline={kind} />
    </svg>
  );
}
