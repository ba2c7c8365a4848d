import { type Browser, type Key, viewport } from './engine.ts';

const KEY_CODES: Record<Key, string> = { Tab: '\uE004', Enter: '\uE006', Escape: '\uE00C' };

/** Starts a session at a WebDriver server. Each page is a window of its own, and only one is open at a time. */
export async function webDriverSession(server: string): Promise<Browser> {
  async function request<T>(method: string, path: string, body?: object): Promise<T> {
    const response = await fetch(server + path, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver refused ${path} ${JSON.stringify(body)}: ${JSON.stringify(value)}`);
    return value;
  }

  const { sessionId } = await request<{ sessionId: string }>('POST', '/session', { capabilities: {} });
  const session = `/session/${sessionId}`;
  const post = <T>(path: string, body: object = {}) => request<T>('POST', session + path, body);
  // The session would end with its last window, so the first one stays.
  const firstWindow = await request<string>('GET', `${session}/window`);

  const evaluate = (expression: string) => post('/execute/sync', { script: `return (${expression});`, args: [] });

  async function evaluateInFrame(expression: string) {
    await post('/frame', { id: 0 });
    try {
      return await evaluate(expression);
    } finally {
      await post('/frame', { id: null });
    }
  }

  function clickAt(x: number, y: number) {
    const buttons = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
    const actions = [{ type: 'pointerMove', x, y, duration: 0 }, ...buttons];
    return post('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  }

  async function click(xpath: string) {
    const element = await post<Record<string, string>>('/element', { using: 'xpath', value: xpath });
    await post(`/element/${Object.values(element)[0]}/click`);
  }

  function press(text: string) {
    const actions = [...text].flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
    return post('/actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
  }

  return {
    async newPage() {
      // A new tab would stay hidden, and get no animation frames.
      const { handle } = await post<{ handle: string }>('/window/new', { type: 'window' });
      await post('/window', { handle });
      await post('/window/rect', viewport);
      return {
        go: (url) => post('/url', { url }),
        evaluate,
        evaluateInFrame,
        click,
        clickAt,
        press,
        pressKey: (key) => press(KEY_CODES[key]),
        screenshot: () => request('GET', `${session}/screenshot`),
        async close() {
          await request('DELETE', `${session}/window`);
          await post('/window', { handle: firstWindow });
        },
      };
    },
    close: () => request('DELETE', session),
  };
}
