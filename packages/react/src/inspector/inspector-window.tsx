'use client';
import { type ReactElement, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import type { Controls } from '../panel/panel-context.js';
import type { Saving } from '../panel/saving/use-save.js';
import type { UrlView } from '../url/url-lookup.js';
import { useLinkWithoutSecrets } from '../url/use-link.js';
import { ChangeList } from './change-list.js';
import { listChanges, resetChanges } from './changes.js';
import { ComponentList } from './component-list.js';
import { InstanceView } from './instance-view.js';
import type { Layer } from './layer.js';
import { getComponentLabel, type InspectorMessages } from './messages.js';
import { Outlines } from './outlines.js';
import { getFailingNames, type Instance, type Page } from './page.js';
import { PageFooter } from './page-footer.js';
import { InspectorIcon, ToolButton } from './tool-button.js';
import { usePicking } from './use-picking.js';
import { usePlacement } from './use-placement.js';

type View = 'list' | 'changes' | Pick<Instance, 'id' | 'groupKey'>;

interface InspectorWindowProps {
  layer: Layer;
  page: Page;
  urlView: UrlView;
  saving: Saving | undefined;
  /** The names of the components whose changes Save would leave out. */
  leftOut: readonly string[];
  controls: Controls | undefined;
  messages: InspectorMessages;
  isPicking: boolean;
  /** Whether the user opened the window. One that is open from the start leaves the focus on the page. */
  takesFocus: boolean;
  // These three must be stable.
  onPickingChange(isPicking: boolean): void;
  onChoose(instance: Instance): void;
  onRejectedText(hasRejectedText: boolean): void;
  onClose(): void;
}

/** The open inspector: a title bar, one of three views, and the page's actions. */
export function InspectorWindow(props: InspectorWindowProps): ReactElement {
  const { layer, page, urlView, messages, isPicking, takesFocus, onPickingChange, onChoose } = props;
  const { groups, schemas } = page;
  const [view, setView] = useState<View>('list');
  const [resets, setResets] = useState(0);
  const heading = useRef<HTMLHeadingElement>(null);

  const allSchemas = useMemo(() => [...schemas.values()], [schemas]);
  const { link, href } = useLinkWithoutSecrets(urlView, allSchemas);
  const changes = useMemo(() => listChanges(href, urlView, schemas, messages), [href, urlView, schemas, messages]);

  // If the chosen instance unmounts, another of its group takes its place, or else the list does.
  const group = typeof view === 'object' ? groups.get(view.groupKey) : undefined;
  const instance = group?.instances.find(({ id }) => typeof view === 'object' && id === view.id) ?? group?.instances[0];
  if (typeof view === 'object' && !instance) setView('list');
  const frame = useRef<HTMLElement>(null);
  const [isMoved, setMoved] = usePlacement(frame, instance);
  const viewName = typeof view === 'object' ? 'instance' : view;

  const show = useCallback(
    (next: View) => {
      setView(next);
      onPickingChange(false);
    },
    [onPickingChange],
  );
  const focusHeading = useCallback(() => heading.current?.focus(), []);
  const choose = useCallback(
    (chosen: Instance) => {
      show({ id: chosen.id, groupKey: chosen.groupKey });
      onChoose(chosen);
    },
    [show, onChoose],
  );
  const open = useCallback(
    (chosen: Instance) => {
      choose(chosen);
      focusHeading();
    },
    [choose, focusHeading],
  );
  const { hovered, hasMissed } = usePicking(isPicking, layer.host, page.instanceOf, open);

  function goTo(next: View): void {
    show(next);
    focusHeading();
  }
  function resetAll(): void {
    resetChanges(urlView, schemas);
    setResets(resets + 1);
  }

  useEffect(() => {
    if (takesFocus) focusHeading();
  }, [takesFocus, focusHeading]);

  const listTitle = view === 'changes' ? messages.changeList : messages.inspector;
  return (
    <section
      ref={frame}
      className="um-window"
      aria-label={messages.inspector}
      data-view={viewName}
      data-moved={isMoved}
    >
      <div className="um-bar">
        {view !== 'list' && <ToolButton icon="previous" label={messages.back} onClick={() => goTo('list')} />}
        <h2 ref={heading} tabIndex={-1}>
          {group ? getComponentLabel(group.name, messages) : listTitle}
          {group?.scope && (
            <>
              {' '}
              <bdi className="um-scope">{group.scope}</bdi>
            </>
          )}
        </h2>
        <button
          type="button"
          className="um-button um-pick"
          aria-pressed={isPicking}
          onClick={() => onPickingChange(!isPicking)}
        >
          <InspectorIcon name="pick" />
          {messages.pick}
        </button>
        <ToolButton icon="move" label={messages.moveAside} onClick={() => setMoved(!isMoved)} />
        <ToolButton icon="close" label={messages.close} onClick={props.onClose} />
      </div>
      <p role="status" className="um-hint">
        {isPicking && (hasMissed ? messages.nothingToPick : messages.picking)}
      </p>
      {view === 'list' && <ComponentList groups={groups} changes={changes} messages={messages} onChoose={open} />}
      {view === 'changes' && <ChangeList groups={groups} changes={changes} messages={messages} onChoose={open} />}
      {group && instance && (
        <InstanceView
          key={group.key}
          page={page}
          group={group}
          instance={instance}
          resets={resets}
          controls={props.controls}
          messages={messages}
          onChoose={choose}
          onRejectedText={props.onRejectedText}
        />
      )}
      <PageFooter
        link={link}
        failing={getFailingNames(page)}
        saving={props.saving}
        leftOut={props.leftOut}
        messages={messages}
        onShowChanges={() => goTo('changes')}
        onResetAll={resetAll}
      />
      {isPicking && <Outlines kind="pointed" instances={hovered ? [hovered] : []} />}
    </section>
  );
}
