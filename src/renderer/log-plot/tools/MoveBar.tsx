import type { ReactElement } from 'react';
import { inverseOf, stretched, tiesProblem } from '@core/document/stretch';
import { useApp } from '../../state/app-state';
import { Button } from '../../ui/Button';
import { useAction } from '../../ui/use-action';
import type { PlotModel } from '../model';
import { Bar, Chooser, PositionField } from './fields';
import { applyMove, draftStretch, heldPassId } from './moving';
import { nudgeOf, positionUnder, snapped, type Ruling } from './pointing';
import { channelsAmong, editableCurves, passesAmong } from './targets';
import { TieFields } from './TieFields';
import { chooseTool, useTool } from './tool-state';

const HINTS = {
  move: 'Drag a curve until it lines up. Arrow keys nudge it.',
  stretch: 'Drag a feature of the pass to where it belongs. Each drag makes a tie point.',
};

/** The shift or the tie points of one pass, until they are applied. */
export function MoveBar({ model, ruling }: { readonly model: PlotModel; readonly ruling: Ruling }): ReactElement {
  const doc = useApp((state) => state.doc);
  const draft = useTool();
  const { shift, ties, channelKey } = draft;
  const tool = draft.tool === 'move' ? 'move' : 'stretch';
  const { start, problem } = useAction();
  const curves = editableCurves(model);
  const passes = passesAmong(doc, curves);
  const passId = heldPassId(doc, model, draft.passId);
  const crossing = tiesProblem(ties, doc.unitSystem);
  const isReady = passId !== null && (tool === 'move' ? shift !== 0 : ties.length > 0 && !crossing);
  const middle = positionUnder(ruling.length / 2, ruling);
  // The field that had the focus may go with its tie point.
  const apply = (): Promise<void> => applyMove(model).then(() => useTool.setState({ wantsFocus: true }));

  return (
    <Bar
      label={tool === 'move' ? 'Move' : 'Stretch'}
      hint={passes.length === 0 ? 'No pass is on this plot. Select passes in the tree.' : HINTS[tool]}
      problem={crossing ?? problem}
      onSubmit={() => isReady && start(apply)}
      onClose={() => chooseTool('zoom')}
    >
      {tool === 'move' ? 'Move' : 'Stretch'}
      <Chooser
        label="Pass"
        none={passes.length === 1 ? undefined : 'the pass that I drag'}
        value={passId}
        options={passes}
        onChange={(id) => useTool.setState({ passId: id, isPassChosen: id !== null })}
      />
      {tool === 'move' ? (
        <>
          <Chooser
            label="Channel"
            none="with every channel"
            value={channelKey}
            options={channelsAmong(curves.filter(({ containerId }) => containerId === (passId ?? containerId))).map(
              ({ id, label }) => ({ id, label: `${label} only` }),
            )}
            onChange={(key) => useTool.setState({ channelKey: key })}
          />
          deeper by
          <PositionField
            label="Shift"
            value={shift}
            unit={ruling.unit}
            nudge={nudgeOf(ruling)}
            onChange={(metres) => useTool.setState({ shift: metres })}
          />
          {ruling.unit.symbol}
        </>
      ) : (
        <TieFields
          ties={ties}
          unit={ruling.unit}
          nudge={nudgeOf(ruling)}
          next={{ from: snapped(stretched(inverseOf(draftStretch(draft)), middle), ruling), to: middle }}
          onChange={(changed) => useTool.setState({ ties: changed })}
        />
      )}
      <Button primary type="submit" disabled={!isReady}>
        Apply
      </Button>
    </Bar>
  );
}
