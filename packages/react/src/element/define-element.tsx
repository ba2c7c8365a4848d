'use client';
import { fields, type Issue, type Lookup, type Schema } from '@unmarshal/core';
import type { ComponentType } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { styleElement } from './element-styles.js';
import { Host } from './host.js';
import { propertiesOf, takeEarlyProperties, watchProperties } from './properties.js';

export interface ElementOptions {
  /** Used where neither a property nor an attribute has a value, such as `urlLookup()`. */
  lookup?: Lookup | undefined;
  /** Renders into an open shadow root. What the element holds is then the component's `children`. */
  shadow?: boolean | undefined;
  /** The component's CSS. It goes into the shadow root, or else into the page. */
  styles?: string | undefined;
  /** Hears each issue of an element once. Without it, they are warnings on the console. */
  onIssue?: ((issue: Issue, element: HTMLElement) => void) | undefined;
}

const toConsole = ({ message }: Issue, { localName }: HTMLElement): void =>
  console.warn(`[unmarshal] <${localName}> ${message}`);

const holdsContent = ({ children, textContent }: HTMLElement): boolean => children.length > 0 || !!textContent?.trim();

/**
 * Defines a custom element that renders a component. Its properties win, then its attributes, then `lookup`, then the
 * defaults. On a server it does nothing.
 */
export function defineElement<P>(
  tag: string,
  Component: ComponentType<P>,
  schema: Schema,
  { lookup, shadow, styles, onIssue = toConsole }: ElementOptions = {},
): void {
  // A bad schema throws here, and not in each element.
  fields(schema);
  if (typeof customElements === 'undefined') return;
  const names = Object.keys(schema);

  class ConfigElement extends HTMLElement {
    #root: Root | undefined;
    readonly #shadow = shadow ? this.attachShadow({ mode: 'open' }) : undefined;
    readonly #report = (issue: Issue) => onIssue(issue, this);

    static {
      watchProperties(ConfigElement.prototype, names, (element) => element.#render());
    }

    constructor() {
      super();
      takeEarlyProperties(this, names);
      if (shadow) new MutationObserver(() => this.#render()).observe(this, { childList: true });
    }

    connectedCallback(): void {
      styleElement(this, this.#shadow, styles);
      this.#root ??= createRoot(this.#shadow ?? this, { identifierPrefix: tag });
      this.#render();
    }

    disconnectedCallback(): void {
      // An element that is only being moved is back by then, and keeps its state.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#root?.unmount();
        this.#root = undefined;
      });
    }

    #render(): void {
      const own = propertiesOf(this);
      this.#root?.render(
        <Host
          element={this}
          Component={Component as ComponentType<object>}
          schema={schema}
          properties={shadow && holdsContent(this) ? { ...own, children: <slot /> } : own}
          lookup={lookup}
          onIssue={this.#report}
        />,
      );
    }
  }

  customElements.define(tag, ConfigElement);
}
