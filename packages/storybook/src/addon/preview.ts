import type { Values } from '../nested.js';

interface Story {
  initialArgs: Values;
  argTypes: Record<string, { initialArg?(storyArgs: Values): unknown } | undefined>;
}

function startControls({ initialArgs, argTypes }: Story): Values {
  const args = Object.entries(argTypes).map(([name, argType]) => [name, argType?.initialArg?.(initialArgs)]);
  return Object.fromEntries(args.filter(([, arg]) => arg !== undefined));
}

/** Starts each control from the story's own nested args. Storybook loads this with the addon. */
export const argsEnhancers: ((story: Story) => Values)[] = [startControls];
