// Tells a URL that lacks its scheme, such as `example.com/a`, from a relative URL, such as `logo.png`.

/** Captures the last part of a dotted name, and the `/` after the name if there is one. */
const DOTTED_NAME = /^(?:[\p{L}\d-]+\.)+(\p{L}{2,})(?:(\/)|[?#]|$)/u;
const IP_ADDRESS = /^\d{1,3}(\.\d{1,3}){3}([/?#]|$)/;
/** A country's code, or a common generic top-level domain. */
const TOP_LEVEL_DOMAIN =
  /^([a-z]{2}|com|org|net|edu|gov|info|biz|app|dev|xyz|site|online|shop|store|blog|cloud|tech|page|design|studio)$/;
/** The file extensions that could be mistaken for a top-level domain. */
const FILE_EXTENSION = /^(js|ts|md|py|rb|sh|gz|xz|db|ps|php|aspx?|jsp|cgi|html?|git)$/;

/** Whether a relative URL starts with what is probably a host name. */
export function startsWithHost(url: string): boolean {
  const [, ending, slash] = DOTTED_NAME.exec(url.toLowerCase()) ?? [];
  if (!ending) return IP_ADDRESS.test(url);
  return !FILE_EXTENSION.test(ending) && (!!slash || TOP_LEVEL_DOMAIN.test(ending));
}
