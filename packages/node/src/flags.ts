/** One option on a command line. */
export interface Flag {
  /** With its dashes: `--port`, `-p`. */
  name: string;
  /** What follows `=`. */
  inline: string | undefined;
  /** The place of the next argument, if that could be its value. */
  next: number | undefined;
}

/** The arguments before `--`, and those after it. */
export function splitAtDashes(argv: readonly string[]): [args: string[], rest: string[]] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  return [argv.slice(0, end), argv.slice(end + 1)];
}

/** `-8`, `-.5` and `-` alone are values. */
export const isFlag = (argument: string): boolean => /^--.|^-[^\d.-]/.test(argument);

/**
 * Node's `parseArgs` does not serve here: it must be told every option up front, while each module may bring a schema
 * of its own, and it takes `--verbose` for the value in `--name --verbose`.
 */
export function flagsOf(args: readonly string[]): Flag[] {
  return args.flatMap((argument, at): Flag[] => {
    if (!isFlag(argument)) return [];
    const following = args[at + 1];
    const next = following === undefined || isFlag(following) ? undefined : at + 1;
    const [, long, letters = '', rest = ''] = /^(?:(--[^=]*)|-(\D[a-z]*))(.*)$/is.exec(argument) ?? [];
    const inline = rest ? rest.replace(/^=/, '') : undefined;
    // In `-vp80`, the last letter takes the value.
    const names = long ? [long] : [...letters].map((letter) => `-${letter}`);
    const last = names.length - 1;
    return names.map((name, index) =>
      index < last
        ? { name, inline: undefined, next: undefined }
        : { name, inline, next: inline === undefined ? next : undefined },
    );
  });
}
