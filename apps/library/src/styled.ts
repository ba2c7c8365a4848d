import type { CSSProperties } from 'react';

interface Styled {
  className?: string | undefined;
  style?: CSSProperties | undefined;
}

/** An element's class, and settings as its CSS variables (`--ui-NAME`), joined with the caller's class and style. */
export function styled(name: string, settings: Record<string, string>, { className, style }: Styled): Styled {
  const variables = Object.entries(settings).map(([setting, value]) => [`--ui-${setting}`, value]);
  return {
    className: className ? `${name} ${className}` : name,
    style: { ...Object.fromEntries(variables), ...style },
  };
}
