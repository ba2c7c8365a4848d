import { textOf } from '@unmarshal/core/internal';
import { Component, type ReactElement, type ReactNode, useEffect, useRef } from 'react';

interface GuardProps {
  config: unknown;
  children: ReactNode;
}

interface GuardState {
  config: unknown;
  failure: string | undefined;
}

/** A component that throws must not take the panel with it. It is tried again at the next change. */
class Guard extends Component<GuardProps, GuardState> {
  override state: GuardState = { config: undefined, failure: undefined };

  static getDerivedStateFromProps({ config }: GuardProps, state: GuardState): GuardState {
    return config === state.config ? state : { config, failure: undefined };
  }

  static getDerivedStateFromError(error: unknown): Partial<GuardState> {
    return { failure: textOf(error) };
  }

  override render(): ReactNode {
    const { failure } = this.state;
    if (failure === undefined) return this.props.children;
    return (
      <p className="us-failure" role="alert">
        The component failed with these settings: {failure}
      </p>
    );
  }
}

/** Where the component stands. It reports the component's height, which a frame has to be told. */
export function Stage({ config, children, onHeight }: GuardProps & { onHeight(height: number): void }): ReactElement {
  const inner = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => onHeight(Math.ceil(entry?.contentRect.height ?? 0)));
    observer.observe(inner.current as HTMLElement);
    return () => observer.disconnect();
  }, [onHeight]);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it may scroll, which needs the focus
    <section className="us-stage" aria-label="Preview" tabIndex={0}>
      <div ref={inner}>
        <Guard config={config}>{children}</Guard>
      </div>
    </section>
  );
}
