'use client';
import { fields, type Issue, type Lookup, type Schema } from '@unmarshal/core';
import type { ComponentType } from 'react';
import type { Root } from 'react-dom/client';
import { isConfigurable } from '../configurable/use-configured.js';
import { createElementStyles } from './element-styles.js';
import { createDefinition, Host, type UseLookup } from './host.js';
import { getProperties, upgradeProperties, watchProperties } from './properties.js';
import { createPlainSurface, createScopedSurface, createShadowSurface, type Surface } from './surfaces.js';

export interface ElementOptions {
  /** The fallback for settings that no property or attribute sets, such as `urlLookup()`. */
  lookup?: Lookup | undefined;
  /** Renders into an open shadow root, and passes the element's content to the component as `children`. */
  shadow?: boolean | undefined;
  /**
   * Without a shadow root, limits `styles` to the element and its portals, and passes a copy of the element's content as
   * `children`. Use it for CSS-in-JS.
   */
  scopeStyles?: boolean | undefined;
  /**
   * The component's CSS. With `shadow` or `scopeStyles`, CSS that has a rule for `html` or `body` describes a whole
   * page, so the component inherits no font or color. With neither option, the CSS applies to the host page.
   */
  styles?: string | undefined;
  /** Props for when nothing else sets them, such as `children`. They rank just above the schema's defaults. */
  sampleProps?: object | undefined;
  /** Called once for each issue of an element. Without it, issues are logged to the console. */
  onIssue?: ((issue: Issue, element: HTMLElement) => void) | undefined;
}

/** Not API. The element.js of `unmarshal site` loads its saved values through this hook. */
interface InternalOptions extends ElementOptions {
  '~useLookup'?: UseLookup;
}

const NO_LOOKUP: Lookup = [];

const logIssue = ({ message }: Issue, { localName }: HTMLElement): void =>
  console.warn(`[unmarshal] <${localName}> ${message}`);

/** Each member of a schema has a `type`, and no option but `sampleProps` can have one. */
const isOptions = (value: object): boolean =>
  !isConfigurable(value) &&
  !Object.entries(value).some(([name, member]) => name !== 'sampleProps' && typeof member?.type === 'string');

/**
 * Defines a custom element that renders a component. Its properties win, then its attributes, then `lookup`, then
 * `sampleProps`, then the defaults. On a server it does nothing.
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
  const options: InternalOptions = (hasNoSchema ? third : fourth) ?? {};
  const { lookup, shadow, scopeStyles, styles: css = '', sampleProps, onIssue = logIssue } = options;
  // Throw for an invalid schema now, instead of once for each element.
  fields(schema);
  if (typeof customElements === 'undefined') return;
  const names = Object.keys(schema);
  const useLookup = options['~useLookup'] ?? (() => NO_LOOKUP);
  const definition = createDefinition({ Component, schema, lookup, sampleProps, useLookup });
  const styles = shadow || scopeStyles ? createElementStyles(tag, css) : undefined;

  function createSurface(element: HTMLElement, onContentChange: () => void): Surface {
    if (!styles) return createPlainSurface(element, css);
    return (shadow ? createShadowSurface : createScopedSurface)(element, styles, onContentChange);
  }

  class ConfigElement extends HTMLElement {
    #root: Root | undefined;
    readonly #surface = createSurface(this, () => this.#render());
    readonly #report = (issue: Issue) => onIssue(issue, this);

    static {
      watchProperties(ConfigElement.prototype, names, (element) => element.#render());
    }

    constructor() {
      super();
      upgradeProperties(this, names);
    }

    connectedCallback(): void {
      this.#surface.addStyles();
      this.#root ??= this.#surface.createRoot({ identifierPrefix: tag });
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

    override focus(options?: FocusOptions): void {
      const inner = this.hasAttribute('tabindex') ? undefined : this.#surface.getFocusTarget?.();
      if (inner) inner.focus(options);
      else super.focus(options);
    }

    #render(): void {
      const { getChildren, wrap } = this.#surface;
      const host = (
        <Host
          definition={definition}
          element={this}
          properties={getProperties(this)}
          content={getChildren?.()}
          onIssue={this.#report}
        />
      );
      this.#root?.render(wrap?.(host) ?? host);
    }
  }

  customElements.define(tag, ConfigElement);
}
