/** A free variable in each script: its own URL, which a classic script can read only while it first runs. */
export const SCRIPT_URL = '__unmarshalScriptUrl';

/** A host page decodes a script in its own encoding, which may be Shift_JIS or GBK. */
const toAscii = (code: string): string =>
  code.replace(/\\[\0-~]|\\?([^\0-\x7f])/g, (match, character?: string) =>
    character ? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}` : match,
  );

/** Returns a bundle as an ASCII script that defines these variables for it, and no global. */
export function wrapScript(code: string, variables: Record<string, unknown> = {}): string {
  const names = [SCRIPT_URL, ...Object.keys(variables)];
  const values = Object.values(variables).map((value) => JSON.stringify(value));
  return toAscii(`((${names}) => {\n${code}\n})(${['document.currentScript?.src || location.href', ...values]});\n`);
}
