import { checkChanges } from './check-changes.js';
import { isObject, openSettingsFile } from './settings-file.js';

const PATH = '/api/settings/';
const NAME = /^[\w-]{1,100}$/;
const MAX_BODY_BYTES = 100_000;
const MAX_PROBLEMS = 5;

class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

async function readChanges(request) {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? '')) {
    throw new Refusal(415, 'The content type must be application/json.');
  }
  const chunks = [];
  let size = 0;
  // The rest of a large body is read and dropped, since a browser shows no reply until it has sent everything.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= MAX_BODY_BYTES) chunks.push(chunk);
  }
  if (size > MAX_BODY_BYTES) throw new Refusal(413, `The changes are larger than ${MAX_BODY_BYTES / 1000} kB.`);
  let changes;
  try {
    changes = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks)));
  } catch {
    throw new Refusal(400, 'The body is not valid JSON.');
  }
  if (!isObject(changes)) throw new Refusal(400, 'The body must be an object of values by key.');
  return changes;
}

/**
 * Returns a request listener for `node:http`, which also works as Express or Vite middleware.
 * `GET /api/settings/NAME` returns the saved values, and `PATCH` merges changes into them.
 *
 * @param {object} options
 * @param {string} options.file The JSON file that contains the saved values.
 * @param {(name: string) => object[] | Promise<object[]>} options.getSchemas The schemas whose keys a name may have.
 * @param {string[]} [options.hosts] The host names under which this server is reached.
 */
export function createHandler({ file, getSchemas, hosts = ['localhost', '127.0.0.1', '[::1]'] }) {
  const settings = openSettingsFile(file);

  async function answer(request, response) {
    const { host = '', origin } = request.headers;
    // Another site can point its own host name at this machine, and would then count as the same origin.
    if (!hosts.includes(host.toLowerCase().replace(/:\d+$/, ''))) {
      throw new Refusal(403, `This store does not answer to the host "${host}".`);
    }
    if (!request.url.startsWith(PATH)) throw new Refusal(404, `The settings are at ${PATH}NAME.`);
    // A page on any site may read, so that a pasted element can load its values.
    if (request.method === 'GET') response.setHeader('access-control-allow-origin', '*');
    const [name] = request.url.slice(PATH.length).split('?');
    if (!NAME.test(name)) throw new Refusal(400, 'A name must have 1 to 100 letters, digits, "-" or "_".');
    if (request.method === 'GET') return settings.read(name);

    if (request.method !== 'PATCH') {
      response.setHeader('allow', 'GET, PATCH');
      throw new Refusal(405, 'Use GET to read the settings, or PATCH to change them.');
    }
    if (origin !== undefined && origin !== `http://${host}` && origin !== `https://${host}`) {
      throw new Refusal(403, 'A page on another site may not change the settings.');
    }
    // Sign-in belongs here: throw a Refusal with the status 401 or 403 unless the user may change `name`.
    const changes = await readChanges(request);
    const problems = checkChanges(await getSchemas(name), changes);
    if (problems.length > 0) throw new Refusal(422, problems.slice(0, MAX_PROBLEMS).join(' '));
    return settings.merge(name, changes);
  }

  return async (request, response, next) => {
    if (next && !request.url.startsWith(PATH)) return next();
    const send = (status, body) =>
      response
        .writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
        .end(JSON.stringify(body));
    try {
      send(200, await answer(request, response));
    } catch (error) {
      if (error instanceof Refusal) return send(error.status, { error: error.message });
      console.error(error.message);
      send(500, { error: "The store could not read or write the settings. The server's log says why." });
    }
  };
}
