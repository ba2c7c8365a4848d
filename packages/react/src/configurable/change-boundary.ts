'use client';
import type { Schema } from '@unmarshal/core';
import {
  applyChanges,
  type Change,
  getAppliedChanges,
  type PropChanges,
  type Resolution,
  resolveWithoutLookups,
  reuseCopies,
  same,
  selectChanges,
} from '@unmarshal/core/internal';
import { Component, type ComponentType, type ReactElement, type Ref } from 'react';
import { jsx } from 'react/jsx-runtime';
import type { ProviderStore } from '../provider-store.js';
import { createRenderIssue } from './render-issue.js';

interface Props {
  Component: ComponentType<object>;
  schema: Schema;
  ownProps: object;
  forwardedRef: Ref<unknown>;
  /** What the provider's lookups, and the schema's presets and computed defaults, change. */
  changes: PropChanges | undefined;
  store: ProviderStore | undefined;
}

interface Failure {
  error: unknown;
  /** What the lookups had set when the component threw. */
  causes?: Change[];
  /** The lookups have set something else since, so the component is tried again. */
  isOver?: boolean;
}

interface State {
  failure?: Failure;
}

const NO_FAILURE: State = {};

/**
 * Applies the changes to a component's props. If the component then throws, this renders it without what the lookups
 * set. The boundary is always present, because adding it for a link's first change would remount the component.
 */
export class ChangeBoundary extends Component<Props, State> {
  override state: State = NO_FAILURE;

  isIgnoringLookups = false;
  private ownResolution: Resolution | undefined;
  /** The last render, if it had changes. */
  private last: { ownProps: object; props: object; element: ReactElement } | undefined;

  static getDerivedStateFromError(error: unknown): State {
    return { failure: { error } };
  }

  override componentDidCatch(): void {
    const { error, causes } = this.state.failure ?? {};
    if (causes) this.props.store?.reportIssue(createRenderIssue(causes, this.props.changes?.hasSecrets ? '' : error));
  }

  /** Whether the lookups still set what made the component throw. Rethrows an error that they did not cause. */
  private hasSameCauses(failure: Failure): boolean {
    const { ownProps, changes } = this.props;
    const causes = changes ? getAppliedChanges(ownProps, changes).filter(({ origin }) => origin) : [];
    if (!failure.causes && (causes.length === 0 || this.isIgnoringLookups)) throw failure.error;
    failure.causes ??= causes;
    failure.isOver = !same(causes, failure.causes);
    return !failure.isOver;
  }

  /** Returns what presets and computed defaults make of the developer's props alone. */
  private getOwnChanges(): PropChanges | undefined {
    this.ownResolution = resolveWithoutLookups(this.props.schema, this.props.ownProps, this.ownResolution);
    return this.ownResolution && selectChanges(this.ownResolution);
  }

  override render(): ReactElement {
    const { Component, ownProps, forwardedRef: ref, store } = this.props;
    const { failure } = this.state;
    this.isIgnoringLookups = !!failure && !failure.isOver && this.hasSameCauses(failure);
    const changes = this.isIgnoringLookups || !store ? this.getOwnChanges() : this.props.changes;
    // In development, React gives props a hidden `key`, and warns unless a copy leaves it out.
    if (!changes) return jsx(Component, ref || 'key' in ownProps ? { ...ownProps, ...(ref && { ref }) } : ownProps);

    const { last } = this;
    const props = reuseCopies(applyChanges(ownProps, changes), last?.props) as object;
    // If a lookup changed only a value that a prop overrides, return the same element so that React skips the component.
    if (last?.ownProps === ownProps && last.props === props && !ref) return last.element;
    const element = jsx(Component, { ...props, ...(ref && { ref }) });
    this.last = { ownProps, props, element };
    return element;
  }
}
