/** One option on a command line. */
export interface Flag {
  /** With its dashes: `--port`, `-p`. */
  name: string;
  /** What follows `=`. */
  inline: string | undefined;
  /** The place of the next argument, if that could be its value. */
  next: number | undefined;
  /** The place of its own argument. */
  at: number;
  /** Its letter may be part of the value of a flag that the schema does not know, as the `h` in `-xjohn` is. */
  isDoubtful: boolean;
}

/** What a schema says of a flag: whether it needs a value, or nothing if it has no such flag. */
export type NeedsValue = (name: string) => boolean | undefined;

/** The arguments before `--`, and those after it. */
export function splitAtDashes(argv: readonly string[]): [args: string[], rest: string[]] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return [argv.slice(0, end), argv.slice(end + 1)];
}

/** `-8`, `-.5` and `-` alone are values. */
export const isFlag = (argument: string): boolean => /^--.|^-[^\d.-]/.test(argument);

/** The flags in `-vp80` or `-vujohn`. The rest of the argument is the last one's value. */
function namesInGroup(argument: string, needsValue: NeedsValue): string[] {
  const [, letters = ''] = /^-(.[a-zA-Z]*)/su.exec(argument) ?? [];
  const names = Array.from(letters, (letter) => `-${letter}`);
  const end = names.findIndex((name) => needsValue(name) !== false);
  return end >= 0 && needsValue(names[end] as string) ? names.slice(0, end + 1) : names;
}

/** Where the letters of a group stop being sure. One unknown letter passes for another module's switch. */
function doubtFrom(names: readonly string[], needsValue: NeedsValue): number {
  const isUnknown = (name: string) => needsValue(name) === undefined;
  return names.filter(isUnknown).length > 1 ? names.findIndex(isUnknown) : names.length;
}

/**
 * Node's `parseArgs` does not serve here: it must be told every option up front, while each module may bring a schema
 * of its own, and it takes `--verbose` for the value in `--name --verbose`.
 */
export function flagsOf(args: readonly string[], needsValue: NeedsValue = () => undefined): Flag[] {
  return args.flatMap((argument, at): Flag[] => {
    if (!isFlag(argument)) return [];
    const following = args[at + 1];
    const names = argument.startsWith('--') ? argument.split('=', 1) : namesInGroup(argument, needsValue);
    // The names share one leading dash.
    const rest = argument.slice(names.reduce((length, name) => length + name.length - 1, 1));
    const inline = rest ? rest.replace(/^=/, '') : undefined;
    const next = rest || following === undefined || isFlag(following) ? undefined : at + 1;
    const doubt = doubtFrom(names, needsValue);
    return names.map((name, index) => {
      const isLast = index === names.length - 1;
      return {
        name,
        at,
        inline: isLast ? inline : undefined,
        next: isLast ? next : undefined,
        isDoubtful: index > doubt,
      };
    });
  });
}
