import type { Props } from '@unmarshal/core';
import { propsLookup, useUnmarshal } from '@unmarshal/react';
import type { CSSProperties } from 'react';
import { schema } from './schema.tsx';
import './card.css';

/** A person's name and age on a coloured card. */
export function Card(props: Props<typeof schema>) {
  const { name, age, colors } = useUnmarshal(schema, propsLookup(props));
  const [initial] = name.trim();
  return (
    <div className="card-backing" style={{ '--card': colors.background } as CSSProperties}>
      <div className="card">
        <div className="card-content">
          <span className="card-initial" aria-hidden="true">
            {initial}
          </span>
          <p className="card-name">{name}</p>
          <p className="card-age">{age === undefined ? 'Age not given' : `Age ${age}`}</p>
        </div>
      </div>
    </div>
  );
}
