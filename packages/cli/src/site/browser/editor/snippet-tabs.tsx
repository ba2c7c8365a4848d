import { type KeyboardEvent, type ReactElement, type Ref, useId, useState } from 'react';
import { getSnippet, SNIPPET_KINDS, type SnippetContext, type SnippetKind } from '../snippets/snippets.js';
import { SnippetBox } from './snippet-box.js';

interface SnippetTabsProps {
  context: SnippetContext;
  sectionRef: Ref<HTMLElement>;
}

/** Returns the index of the tab that a key selects. */
function getNextIndex(key: string, index: number, isRightToLeft: boolean): number | undefined {
  const step = isRightToLeft ? -1 : 1;
  const next = new Map([
    ['ArrowRight', index + step],
    ['ArrowLeft', index - step],
    ['Home', 0],
    ['End', -1],
  ]).get(key);
  return next === undefined ? undefined : (next + SNIPPET_KINDS.length) % SNIPPET_KINDS.length;
}

/** Shows one snippet at a time. */
export function SnippetTabs({ context, sectionRef }: SnippetTabsProps): ReactElement {
  const { messages } = context;
  const id = useId();
  const [selected, setSelected] = useState<SnippetKind>('link');

  function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
    const index = getNextIndex(event.key, SNIPPET_KINDS.indexOf(selected), messages.dir === 'rtl');
    if (index === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    setSelected(SNIPPET_KINDS[index] as SnippetKind);
    (event.currentTarget.children[index] as HTMLElement).focus();
  }

  return (
    <section ref={sectionRef} className="us-card us-snippets" aria-labelledby={`${id}title`} tabIndex={-1}>
      <div className="us-tab-bar">
        <h2 id={`${id}title`}>{messages.snippetsTitle}</h2>
        <div role="tablist" aria-labelledby={`${id}title`} onKeyDown={handleKeyDown}>
          {SNIPPET_KINDS.map((kind) => (
            <button
              key={kind}
              id={id + kind}
              type="button"
              role="tab"
              aria-selected={kind === selected}
              aria-controls={`${id}panel`}
              tabIndex={kind === selected ? 0 : -1}
              onClick={() => setSelected(kind)}
            >
              {messages[kind]}
            </button>
          ))}
        </div>
      </div>
      <div id={`${id}panel`} role="tabpanel" aria-labelledby={id + selected}>
        <SnippetBox kind={selected} snippet={getSnippet(selected, context)} messages={messages} />
      </div>
    </section>
  );
}
