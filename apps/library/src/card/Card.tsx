'use client';
import { useProps } from '@unmarshal/react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { styled } from '../styled.js';
import type { CardProps as Settings } from './config.js';
import { schema } from './schema.js';
import './card.css';

export interface CardProps extends Settings, Omit<ComponentProps<'section'>, keyof Settings> {
  /** The first line, in an `<h3>`. */
  heading?: ReactNode;
  /** Stands before the heading. Screen readers skip it. */
  icon?: ReactNode;
}

/** A surface for related content. It takes every prop of a `<section>` too. */
export function Card(props: CardProps): ReactElement {
  const [{ width, padding, radius, shadow, colors }, { heading, icon, children, ...rest }] = useProps(schema, props);
  return (
    <section {...rest} {...styled('ui-card', { width, padding, radius, ...colors }, rest)} data-shadow={shadow}>
      {(icon || heading) && (
        <header className="ui-card-header">
          {icon && (
            <span className="ui-card-icon" aria-hidden>
              {icon}
            </span>
          )}
          {heading && <h3 className="ui-card-heading">{heading}</h3>}
        </header>
      )}
      {children}
    </section>
  );
}
