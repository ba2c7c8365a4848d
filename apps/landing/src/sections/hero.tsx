import windowsill from '@/assets/windowsill.svg';
import { Button } from '@/configurable/button';
import { Dialog } from '@/configurable/dialog';
import { AppCode } from '@/sections/app-code';

export function Hero() {
  return (
    <section className="grid items-center gap-12 py-10 md:grid-cols-2 md:py-16">
      <div>
        <p className="font-semibold text-primary">A soil sensor for houseplants</p>
        <h1 className="mt-3 text-5xl/[1.05] font-extrabold tracking-tight text-balance lg:text-7xl/[1.02]">
          Water your plants when they ask.
        </h1>
        <p className="mt-6 max-w-md text-lg text-muted-foreground">
          Dewpot sits in the soil, keeps an eye on moisture and light, and sends you one short message when a plant
          needs you.
        </p>
        <div className="mt-8 flex flex-wrap gap-3 max-sm:*:grow">
          <Button asChild size="lg">
            <a href="#pricing">Start growing</a>
          </Button>
          <Dialog
            title="Get the Dewpot app"
            description="Point your phone's camera at the code, then pair your first sensor."
            trigger={
              <Button variant="outline" size="lg">
                Get the app
              </Button>
            }
          >
            <div className="mt-6 flex justify-center rounded-2xl bg-muted p-6">
              <AppCode />
            </div>
          </Dialog>
        </div>
      </div>
      <div className="relative">
        <img src={windowsill} alt="" width={520} height={440} className="w-full rounded-4xl bg-muted" />
        <p className="absolute -bottom-6 left-4 rounded-2xl border bg-card px-5 py-3 text-sm text-muted-foreground shadow-lg lg:-left-8">
          <strong className="block text-base text-foreground">The rubber plant is thirsty</strong>
          Soil at 18%. One glass will do.
        </p>
      </div>
    </section>
  );
}
