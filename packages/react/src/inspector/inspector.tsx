'use client';
import { type ReactElement, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { SavingContext } from '../panel/saving/saved-rows.js';
import { type Saving, useSave } from '../panel/saving/use-save.js';
import { findUrlView } from '../url/find-url-view.js';
import { createBrowserView } from '../url/url-lookup.js';
import { useProviderStack } from '../use-provider-stack.js';
import { InspectorWindow } from './inspector-window.js';
import type { Layer } from './layer.js';
import { INSPECTOR_ENGLISH } from './messages.js';
import type { Instance } from './page.js';
import type { ConfigInspectorProps } from './props.js';
import { type Choices, getSaveTargets } from './save-targets.js';
import { InspectorIcon } from './tool-button.js';
import { usePage } from './use-page.js';
import { FOCUS_KEY, useShortcuts } from './use-shortcuts.js';

const BROWSER_VIEW = /* @__PURE__ */ createBrowserView();

/** The button or the window, and the state that outlasts closing. */
export function Inspector(props: ConfigInspectorProps & { layer: Layer }): ReactElement {
  const { layer, defaultOpen = false, onSave, controls } = props;
  const messages = useMemo(() => ({ ...INSPECTOR_ENGLISH, ...props.messages }), [props.messages]);
  const [isOpen, setOpen] = useState(defaultOpen);
  const [isPicking, setPicking] = useState(false);
  const [hasToggled, setToggled] = useState(false);
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const launcher = useRef<HTMLButtonElement>(null);
  const page = usePage(isOpen ? anchor : null);

  const stack = useProviderStack();
  const [choices, setChoices] = useState<Choices>(new Map());
  const choose = useCallback(({ groupKey, id }: Instance) => setChoices((old) => new Map(old).set(groupKey, id)), []);
  const [hasRejectedText, setRejectedText] = useState(false);
  // The targets contain props, so no state or closure keeps them, and a closed inspector has none unless it is saving.
  const getTargets = () => getSaveTargets(page, choices, stack);
  const { targets, leftOut } = getTargets();
  const saving: Saving = useSave(
    onSave,
    () => (isOpen || saving.status.kind === 'saving' ? getTargets().targets : []),
    hasRejectedText || leftOut.length > 0,
  );
  // The link may be read only by a nested provider, or by a component's own lookup.
  const urlViews = [{ stack, lookup: undefined }, ...targets].map((target) => findUrlView(target.stack, target.lookup));

  function toggle(open: boolean, startsPicking = false): void {
    setOpen(open);
    setPicking(startsPicking);
    setToggled(true);
  }
  useShortcuts(layer.container, {
    isOpen,
    isPicking,
    open: () => toggle(true),
    cancel: () => (isPicking ? setPicking(false) : toggle(false)),
  });
  useEffect(() => {
    if (hasToggled && !isOpen) launcher.current?.focus();
  }, [hasToggled, isOpen]);

  return (
    <div ref={setAnchor}>
      {isOpen ? (
        <SavingContext.Provider value={saving.rows}>
          <InspectorWindow
            layer={layer}
            page={page}
            urlView={urlViews.find(Boolean) ?? BROWSER_VIEW}
            saving={onSave && saving}
            leftOut={leftOut}
            controls={controls}
            messages={messages}
            isPicking={isPicking}
            takesFocus={hasToggled}
            onPickingChange={setPicking}
            onChoose={choose}
            onRejectedText={setRejectedText}
            onClose={() => toggle(false)}
          />
        </SavingContext.Provider>
      ) : (
        <section aria-label={messages.inspector}>
          <button
            ref={launcher}
            type="button"
            className="um-launcher"
            title={`${messages.inspector} (${FOCUS_KEY})`}
            aria-keyshortcuts={FOCUS_KEY}
            // Someone who has a pointer can click a component at once. A click by keyboard has no `detail`.
            onClick={({ detail }) => toggle(true, detail > 0)}
          >
            <InspectorIcon name="sliders" />
            {messages.inspector}
          </button>
        </section>
      )}
    </div>
  );
}
