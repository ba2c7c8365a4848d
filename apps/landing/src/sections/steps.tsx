const steps = [
  { title: 'Push it into the soil', text: 'No wires and no hub. One coin cell keeps a sensor going for two years.' },
  { title: 'Name the plant', text: 'A fern and a cactus want different things, and Dewpot knows which is which.' },
  {
    title: 'Wait for a nudge',
    text: 'You hear from a plant when its soil is dry, and never just because it is Sunday.',
  },
];

export function Steps() {
  return (
    <section id="how-it-works" className="py-14">
      <h2 className="text-3xl font-bold tracking-tight md:text-4xl">Set up in a minute</h2>
      <ol className="mt-8 grid gap-8 md:grid-cols-3">
        {steps.map(({ title, text }, index) => (
          <li key={title} className="border-t pt-6">
            <span aria-hidden className="grid size-9 place-items-center rounded-full bg-muted font-bold text-primary">
              {index + 1}
            </span>
            <h3 className="mt-4 text-xl font-bold">{title}</h3>
            <p className="mt-2 text-muted-foreground">{text}</p>
          </li>
        ))}
      </ol>
    </section>
  );
}
