'use client';
import { useProps } from '@unmarshal/react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { styled } from '../styled.js';
import type { ButtonProps as Settings } from './config.js';
import { schema } from './schema.js';
import './button.css';

export interface ButtonProps extends Settings, Omit<ComponentProps<'button'>, keyof Settings> {
  /** Stands beside the text. Screen readers skip it. */
  icon?: ReactNode;
}

/** A button. It takes every prop of a `<button>` too, and its `type` is `button` unless given. */
export function Button(props: ButtonProps): ReactElement {
  const [{ variant, size, iconSide, width, radius, colors, disabled }, { icon, children, ...rest }] = useProps(
    schema,
    props,
  );
  return (
    <button
      type="button"
      {...rest}
      {...styled('ui-button', { width, radius, ...colors }, rest)}
      data-variant={variant}
      data-size={size}
      data-icon-side={iconSide}
      disabled={disabled}
    >
      {icon && (
        <span className="ui-button-icon" aria-hidden>
          {icon}
        </span>
      )}
      {children}
    </button>
  );
}
