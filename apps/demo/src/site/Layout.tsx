import type { ReactNode } from 'react';
import logo from './logo.svg';
import './site.css';

const navigation = [
  { href: './#card', label: 'Card' },
  { href: './#charts', label: 'Charts' },
  { href: './playground.html', label: 'Playground' },
];

/** The header, column and footer that the site's pages share. */
export function Layout({ children }: { children: ReactNode }) {
  return (
    <div className="site">
      <header className="site-header">
        <a className="site-name" href="./">
          <img src={logo} alt="" width={28} height={28} />
          Unmarshal
        </a>
        <nav aria-label="Site">
          {navigation.map(({ href, label }) => (
            <a key={href} href={href}>
              {label}
            </a>
          ))}
        </nav>
      </header>
      <main>{children}</main>
      <footer className="site-footer">
        Unmarshal is MIT licensed. The source of this site is in <code>apps/demo</code>.
      </footer>
    </div>
  );
}
