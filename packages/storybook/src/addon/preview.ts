import { exceedsJson } from '@unmarshal/core/internal';
import type { StrictArgTypes } from 'storybook/internal/types';
import type { Values } from '../nested.js';

interface Story {
  initialArgs: Values;
  argTypes: Record<string, object | undefined>;
}

/** What `toArgTypes` adds to the arg type of a control. */
interface Started {
  initialArg?(storyArgs: Values): unknown;
}

function startControls({ initialArgs, argTypes }: Story): Values {
  const args = Object.entries<Started | undefined>(argTypes).map(([name, argType]) => [
    name,
    argType?.initialArg?.(initialArgs),
  ]);
  return Object.fromEntries(args.filter(([, arg]) => arg !== undefined));
}

function breaksEditor(arg: unknown): boolean {
  try {
    JSON.stringify(arg);
    return false;
  } catch {
    return true;
  }
}

/**
 * On a cycle or a bigint, Storybook's JSON editor throws and takes every control with it, so that goes for args outside
 * the schema too. An edit would also break an element or drop a function.
 */
function dropControls(story: Story): StrictArgTypes {
  const argTypes = { ...story.argTypes };
  const hasSchema = Object.values<Started | undefined>(argTypes).some((argType) => argType?.initialArg);
  const started = startControls(story);
  for (const [name, arg] of Object.entries(hasSchema ? { ...story.initialArgs, ...started } : {})) {
    const isUnfit = Object.hasOwn(started, name) ? exceedsJson(arg) : breaksEditor(arg);
    if (isUnfit) argTypes[name] = { name, ...argTypes[name], control: { disable: true } };
  }
  return argTypes as StrictArgTypes;
}

/** Starts each control from the story's own nested args. Storybook loads this with the addon. */
export const argsEnhancers: ((story: Story) => Values)[] = [startControls];

/** Takes the control away from a field for which the story gives more than JSON can hold. */
export const argTypesEnhancers: ((story: Story) => StrictArgTypes)[] = [dropControls];
