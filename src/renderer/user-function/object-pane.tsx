import { useEffect } from 'react';
import type { MirrorDocument } from '@core/contract/state';
import { findById } from '@core/document/queries';
import { findObject, type FunctionObject } from '@core/steps/step';
import { useApp } from '../state/app-state';
import { useView } from '../state/view-state';
import { gridHeight } from '../tuning/grid/size';
import type { Pane } from '../ui/Split';
import { isObjectSelected } from './object-actions';
import { ObjectPanel } from './ObjectPanel';

/** Of the window's height. Beyond it the panel scrolls, since the plot is what the user works in. */
const LARGEST_SHARE = 0.32;
const LINE_HEIGHT = 30;
const NOTE_HEIGHT = 18;
const HEADER_AND_PADDING = 46;

function heightFor({ signature: { inputs, parameters } }: FunctionObject): number {
  const content = Math.max(
    (inputs.length + 2) * LINE_HEIGHT + NOTE_HEIGHT,
    gridHeight(parameters.length) + LINE_HEIGHT + 4,
  );
  return Math.min(HEADER_AND_PADDING + content, Math.round(window.innerHeight * LARGEST_SHARE));
}

/** With its object, with its results, and with channels for as long as an input waits for one to be dropped. */
function staysOpen(doc: MirrorDocument, { id, runs }: FunctionObject, selectedIds: readonly string[]): boolean {
  const isWaiting = runs[0]!.slots.includes(null);
  const belongs = (selected: string): boolean =>
    runs.some(({ resultId }) => resultId === selected) || (isWaiting && findById(doc.channels, selected) !== undefined);
  return isObjectSelected(id) || selectedIds.every(belongs);
}

/** The pane under the tabs that holds a User function object's form, while there is one to show. */
export function useObjectPane(): Pane | undefined {
  const objectId = useView((state) => state.objectId);
  const selectedIds = useView((state) => state.selectedIds);
  const height = useApp(({ doc }) => {
    const object = findObject(doc, objectId);
    return object && heightFor(object);
  });
  useEffect(() => {
    const { doc } = useApp.getState();
    const object = findObject(doc, useView.getState().objectId);
    if (object && !staysOpen(doc, object, selectedIds)) useView.setState({ objectId: null });
  }, [selectedIds]);
  if (objectId === null || height === undefined) return undefined;
  return {
    id: 'function',
    size: height,
    minSize: 110,
    topic: 'functionObject',
    content: <ObjectPanel key={objectId} id={objectId} />,
  };
}
