/** Throws in the words of `unmarshaller`, which its users' tests match. */
export function throwTypeError(what: string, expected: string, given: unknown): never {
  throw new TypeError(`${what} must be ${expected}, ${given === null ? given : typeof given} given`);
}
