// Chooses a frame's height from its content's height. Content that is sized in `vh` changes whenever the frame does, so
// following it would never end.

/** How long content must keep its height before a change that came with a resize is blamed on that resize. */
const SETTLE_MS = 120;
/** An animation can end just as the frame is resized, so one such change is not proof. */
const MAX_ECHOES = 2;

interface Measurement {
  content: number;
  viewportWidth: number;
  viewportHeight: number;
}

/** Returns a function that takes the content's height and returns the frame's. `remeasure` asks for another call. */
export function createHeightFollower(remeasure: () => void): (content: number) => number {
  let last: Measurement | undefined;
  let height = 0;
  /** The number of resizes in a row that changed the content in the same direction. */
  let echoes = 0;
  /** The frame's height before the resize that led to the first echo. */
  let heightBeforeEchoes = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function handleEcho(content: number, previous: Measurement): void {
    if (echoes === 0) heightBeforeEchoes = previous.viewportHeight;
    if (echoes >= MAX_ECHOES) return;
    timer = setTimeout(() => {
      echoes++;
      // Content such as `50vh` would shrink to nothing, so it gets its first height back.
      height = echoes < MAX_ECHOES ? content : Math.max(height, heightBeforeEchoes);
      remeasure();
    }, SETTLE_MS);
  }

  return (content) => {
    const previous = last;
    last = { content, viewportWidth: innerWidth, viewportHeight: innerHeight };
    const growth = content - (previous?.content ?? 0);
    const resize = innerHeight - (previous?.viewportHeight ?? innerHeight);
    if (previous && growth === 0 && resize === 0) return height;
    clearTimeout(timer);

    if (previous?.viewportWidth === innerWidth && growth * resize > 0) {
      handleEcho(content, previous);
    } else if (echoes >= MAX_ECHOES && growth !== 0) {
      height = Math.max(0, height + growth);
    } else {
      echoes = 0;
      height = content;
    }
    return height;
  };
}
