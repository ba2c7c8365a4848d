'use client';
import { sameItems } from '@unmarshal/core/internal';
import { Component, type ReactNode } from 'react';

interface Props {
  /** What the component is rendered from. */
  inputs: readonly unknown[];
  children: ReactNode;
}

interface State {
  inputs: readonly unknown[];
  hasFailed: boolean;
}

/** Shows nothing after the component throws, and tries again when its inputs change. React logs the error. */
export class RecoveryBoundary extends Component<Props, State> {
  override state: State = { inputs: [], hasFailed: false };

  static getDerivedStateFromProps({ inputs }: Props, state: State): State | null {
    return sameItems(inputs, state.inputs) ? null : { inputs, hasFailed: false };
  }

  static getDerivedStateFromError(): Partial<State> {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children;
  }
}
