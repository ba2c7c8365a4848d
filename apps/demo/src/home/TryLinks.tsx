import type { MouseEvent } from 'react';

/** Changes the address as a router would. `urlLookup` needs no word of it. */
function navigate(event: MouseEvent<HTMLAnchorElement>) {
  if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  if (event.currentTarget.href !== location.href) history.pushState(null, '', event.currentTarget.href);
}

/** Links that change the page's query, and one that clears it. */
export function TryLinks({ links }: { links: { label: string; query: string }[] }) {
  return (
    <div className="try">
      <div className="try-heading">
        <h3>Links to try</h3>
        <a href="./" onClick={navigate}>
          Reset
        </a>
      </div>
      <ul>
        {links.map(({ label, query }) => (
          <li key={query}>
            <a className="try-link" href={query} onClick={navigate}>
              <strong>{label}</strong>{' '}
              <code>
                {query.split(/(?=&)/).map((pair) => (
                  <span key={pair}>{pair}</span>
                ))}
              </code>
            </a>
          </li>
        ))}
      </ul>
    </div>
  );
}
