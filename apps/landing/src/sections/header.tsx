import logo from '@/assets/logo.svg';
import { Button } from '@/configurable/button';

export function Header() {
  return (
    <header className="flex items-center justify-between py-6">
      <a href="./" className="flex items-center gap-2.5 text-xl font-bold tracking-tight">
        <img src={logo} alt="" className="size-8" />
        Dewpot
      </a>
      <nav aria-label="Page" className="flex items-center gap-6 text-sm font-medium">
        <a href="#how-it-works" className="hover:underline max-sm:hidden">
          How it works
        </a>
        <Button asChild variant="soft" size="sm">
          <a href="#pricing">Pricing</a>
        </Button>
      </nav>
    </header>
  );
}
