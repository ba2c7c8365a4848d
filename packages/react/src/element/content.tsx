'use client';
// Passes the element's content to the component as `children`.
import { createElement, type ReactNode, useLayoutEffect, useRef } from 'react';

/** Returns the nodes that the page put in the element, or none if they are only white space. */
export function getContent(element: HTMLElement, container: Node): Node[] {
  const nodes = Array.from(element.childNodes).filter(
    (node) => node !== container && node.nodeType !== Node.COMMENT_NODE,
  );
  return nodes.some((node) => node.nodeType === Node.ELEMENT_NODE || node.textContent?.trim()) ? nodes : [];
}

function Copies({ nodes }: { nodes: readonly Node[] }): ReactNode {
  const ref = useRef<Element>(null);
  useLayoutEffect(() => ref.current?.replaceChildren(...nodes.map((node) => node.cloneNode(true))), [nodes]);
  return createElement('unmarshal-content', { ref });
}

/** Returns a copy of the content. The nodes themselves cannot move, because the page's framework may own them. */
export const copyContent = (nodes: readonly Node[]): ReactNode =>
  nodes.every(({ nodeType }) => nodeType === Node.TEXT_NODE) ? (
    nodes.map(({ textContent }) => textContent).join('')
  ) : (
    <Copies nodes={nodes} />
  );
