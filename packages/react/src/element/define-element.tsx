'use client';
import { fields, type Issue, type Lookup, type Schema } from '@unmarshal/core';
import type { ComponentType } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { isConfigurable } from '../configurable/use-configured.js';
import { styleElement } from './element-styles.js';
import { Host } from './host.js';
import { getProperties, upgradeProperties, watchProperties } from './properties.js';

export interface ElementOptions {
  /** The fallback for settings that no property or attribute sets, such as `urlLookup()`. */
  lookup?: Lookup | undefined;
  /** Renders into an open shadow root, and passes the element's content to the component as `children`. */
  shadow?: boolean | undefined;
  /** The component's CSS. It goes into the shadow root, or else into the page. */
  styles?: string | undefined;
  /** Called once for each issue of an element. Without it, issues are logged to the console. */
  onIssue?: ((issue: Issue, element: HTMLElement) => void) | undefined;
}

const logIssue = ({ message }: Issue, { localName }: HTMLElement): void =>
  console.warn(`[unmarshal] <${localName}> ${message}`);

/** Each member of a schema has a `type`, and no option has one. */
const isOptions = (value: object): boolean =>
  !isConfigurable(value) && !Object.values(value).some((member) => typeof member?.type === 'string');

const hasContent = ({ children, textContent }: HTMLElement): boolean => children.length > 0 || !!textContent?.trim();

/**
 * Defines a custom element that renders a component. Its properties win, then its attributes, then `lookup`, then the
 * defaults. On a server it does nothing.
 */
export function defineElement<P>(
  tag: string,
  Component: ComponentType<P>,
  schema: Schema | { schema: Schema },
  options?: ElementOptions,
): void;
/** Defines a custom element for a `configurable` component, which receives only the props that are set. */
export function defineElement<P>(
  tag: string,
  Component: ComponentType<P> & { schema: Schema },
  options?: ElementOptions,
): void;
export function defineElement(
  tag: string,
  Component: ComponentType<object>,
  third?: object,
  fourth?: ElementOptions,
): void {
  const hasNoSchema = isConfigurable(Component) && !fourth && (!third || isOptions(third));
  const source = hasNoSchema ? Component : third;
  const schema = (isConfigurable(source) ? source.schema : source) as Schema;
  const { lookup, shadow, styles, onIssue = logIssue }: ElementOptions = (hasNoSchema ? third : fourth) ?? {};
  // Throw for an invalid schema now, instead of once for each element.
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
      upgradeProperties(this, names);
      if (shadow) new MutationObserver(() => this.#render()).observe(this, { childList: true });
    }

    connectedCallback(): void {
      styleElement(this, this.#shadow, styles);
      this.#root ??= createRoot(this.#shadow ?? this, { identifierPrefix: tag });
      this.#render();
    }

    disconnectedCallback(): void {
      // An element that is only being moved is reconnected before this microtask, and keeps its state.
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#root?.unmount();
        this.#root = undefined;
      });
    }

    #render(): void {
      const own = getProperties(this);
      this.#root?.render(
        <Host
          element={this}
          Component={Component}
          schema={schema}
          properties={shadow && hasContent(this) ? { ...own, children: <slot /> } : own}
          lookup={lookup}
          onIssue={this.#report}
        />,
      );
    }
  }

  customElements.define(tag, ConfigElement);
}
