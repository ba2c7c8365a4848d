import { Download } from '@/sections/download';
import { Header } from '@/sections/header';
import { Hero } from '@/sections/hero';
import { Pricing } from '@/sections/pricing';
import { Steps } from '@/sections/steps';

export function App() {
  return (
    <div className="mx-auto max-w-6xl px-5">
      <Header />
      <main>
        <Hero />
        <Steps />
        <Pricing />
        <Download />
      </main>
      <footer className="py-10 text-center text-sm text-muted-foreground">
        Dewpot is an invented product. Nothing here is for sale.
      </footer>
    </div>
  );
}
