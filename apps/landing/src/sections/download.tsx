import { AppCode } from '@/sections/app-code';

export function Download() {
  return (
    <section className="mt-6 flex items-center justify-between gap-8 rounded-4xl bg-muted p-8 max-md:flex-col max-md:text-center md:px-14 md:py-12">
      <div>
        <h2 className="text-3xl font-bold tracking-tight md:text-4xl">Your plants, in your pocket</h2>
        <p className="mt-3 max-w-lg text-lg text-muted-foreground">
          Scan the code to get the app. Its care guides are free, with or without a sensor.
        </p>
      </div>
      <AppCode />
    </section>
  );
}
