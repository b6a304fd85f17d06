import { useMemo, useState, type ReactElement } from 'react';
import type { MirrorChannel } from '@core/contract/state';
import { formatClock, formatDuration, parseDuration } from '@core/depth/time/clock';
import { offsetParameters } from '@core/depth/time/join';
import { USUAL_SHORTEST_STATION } from '@core/depth/time/pieces';
import { withGaugeAside, type PlannedPiece } from '@core/depth/time/plan';
import { LARGEST_OFFSET, timeToDepth } from '@core/depth/time/time-to-depth';
import { channelPath, getById } from '@core/document/queries';
import { functionId } from '@core/functions/source';
import { formatNumber, looksLikeThousands, parseUnambiguous } from '@core/numbers';
import type { Axis } from '@core/plot/axis';
import { setupOf, type FunctionStep } from '@core/steps/step';
import { systemUnit } from '@core/units/systems';
import { fromInternal } from '@core/units/units';
import { call } from '../../platform/calls';
import { useApp } from '../../state/app-state';
import { reveal } from '../../state/view-state';
import { Problem } from '../../ui/Field';
import { showError, showNote } from '../../ui/toasts';
import styles from '../depth.module.css';
import { DepthTool } from '../DepthTool';
import { NumberField, SelectField } from '../fields';
import { namesOfPieces } from '../names';
import { PieceTable } from '../PieceTable';
import { useAnswer } from '../../state/use-answer';
import { ClockFields } from './ClockFields';
import { JoinPlot } from './JoinPlot';

/** A shorter move, in metres, is the way to a station. */
const SHORTEST_USUAL_PASS = 10;

function isUsual({ kind, top, base, covered }: PlannedPiece): boolean {
  return covered > 0 && (kind === 'station' || base - top >= SHORTEST_USUAL_PASS);
}

function readOffset(text: string): number | undefined {
  const seconds = looksLikeThousands(text) ? undefined : parseDuration(text);
  return seconds !== undefined && Math.abs(seconds) <= LARGEST_OFFSET * 3600 ? seconds : undefined;
}

async function changeOffset(step: FunctionStep, seconds: number): Promise<readonly string[]> {
  const { skipped, cautions } = await call('run', {
    functionId: functionId(timeToDepth.source),
    setup: { ...setupOf(step), parameters: offsetParameters(seconds) },
    overwrite: false,
    earlier: { stepId: step.id, runId: step.runs[0]!.id },
  });
  if (skipped[0]) showError(`${skipped[0].name} keeps its earlier samples. ${skipped[0].reason}`);
  return cautions;
}

interface Props {
  /** The likeliest of each comes first. */
  readonly gauges: readonly MirrorChannel[];
  readonly depths: readonly MirrorChannel[];
  /** A join to give another offset. Its passes stay. */
  readonly earlier?: FunctionStep;
  readonly close: () => void;
}

export function JoinDialog({ gauges, depths, earlier, close }: Props): ReactElement {
  const [doc] = useState(useApp.getState().doc);
  const unit = systemUnit('depth', doc.unitSystem);
  const [gaugeId, setGaugeId] = useState(gauges[0]!.id);
  const [depthId, setDepthId] = useState(depths[0]!.id);
  const [offsetText, setOffsetText] = useState(formatNumber((earlier?.parameters[0]?.value ?? 0) * 3600, 13));
  const [shortestText, setShortestText] = useState(String(USUAL_SHORTEST_STATION));
  const [axis, setAxis] = useState<Axis>('depth');
  /** By when each piece starts, since another length of station gives another list. */
  const [ticks, setTicks] = useState<Record<string, boolean>>({});
  const [gauge, depth] = [getById(gauges, gaugeId), getById(depths, depthId)];

  const [offset, shortestStation = 0] = [readOffset(offsetText), parseUnambiguous(shortestText)];
  const join = offset !== undefined && shortestStation > 0 ? { gaugeId, depthId, offset, shortestStation } : undefined;
  const { value, problem, isPending } = useAnswer('previewJoin', join);
  const pieces = useMemo(() => {
    const ticked = (value?.pieces ?? []).map((one) => ({
      ...one,
      isTicked: ticks[`${one.kind} ${one.from}`] ?? isUsual(one),
    }));
    const surveyId = getById(doc.containers, gauge.containerId).surveyId ?? '';
    const names = namesOfPieces(earlier ? { ...doc, containers: [] } : withGaugeAside(doc, gauge.id), surveyId, ticked);
    return ticked.map((piece, position) => ({ ...piece, name: names[position]! }));
  }, [doc, gauge, earlier, value, ticks]);
  const chosen = pieces.flatMap(({ isTicked }, position) => (isTicked ? [position] : []));

  function blocker(): string | undefined {
    if (offset === undefined) return 'Type the clock offset in seconds, such as -12.5, or as h:mm:ss.';
    if (!join) return 'Type the shortest station in seconds, above 0.';
    if (isPending || !value) return '';
    if (pieces.every(({ covered }) => covered === 0))
      return 'The two records have no time in common. Change the clock offset.';
    return !earlier && chosen.length === 0 ? 'Tick at least one pass or station.' : undefined;
  }
  async function apply(): Promise<void> {
    if (earlier) return (await changeOffset(earlier, offset!)).forEach(showNote);
    const { passIds, cautions } = await call('joinToDepth', { ...join!, chosen });
    reveal(passIds.filter((_, i) => pieces[chosen[i]!]!.kind !== 'station'));
    cautions.forEach(showNote);
  }
  const choicesOf = (channels: readonly MirrorChannel[]): [string, string][] =>
    channels.map((one) => [one.id, channelPath(doc, one)]);

  return (
    <DepthTool
      topic="timeToDepth"
      title="Time to depth"
      verb={earlier ? 'Apply' : 'Make the passes'}
      blocker={blocker()}
      apply={apply}
      close={close}
      plot={<JoinPlot axis={axis} depth={depth} gauge={value?.gauge} pieces={pieces} />}
    >
      <div className={styles.pair}>
        <SelectField label="Gauge record" value={gaugeId} choices={choicesOf(gauges)} onChange={setGaugeId} />
        <SelectField label="Depth file" value={depthId} choices={choicesOf(depths)} onChange={setDepthId} />
      </div>
      <ClockFields
        gauge={gauge}
        depth={depth}
        shifted={value?.gauge}
        text={offsetText}
        isValid={offset !== undefined}
        onChange={setOffsetText}
      />
      <div className={styles.pair}>
        {!earlier && (
          <NumberField
            label="Shortest station (s)"
            text={shortestText}
            isValid={shortestStation > 0}
            onChange={setShortestText}
          />
        )}
        <SelectField
          label="Preview against"
          value={axis}
          choices={[
            ['depth', 'Depth'],
            ['time', 'Time'],
          ]}
          onChange={(chosenAxis) => setAxis(chosenAxis as Axis)}
        />
      </div>
      <Problem>{problem}</Problem>
      {!earlier && value && (
        <PieceTable
          headings={['Starts', 'Lasts', `Top (${unit.symbol})`, `Base (${unit.symbol})`, 'Recorded']}
          rows={pieces.map(({ name, isTicked, from, to, top, base, covered }) => ({
            name,
            isTicked,
            cells: [
              formatClock(from, depth.index),
              formatDuration(Math.round(to - from)),
              ...[top, base].map((metres) => fromInternal(metres, unit).toFixed(1)),
              `${Math.round(covered * 100)}%`,
            ],
          }))}
          onTick={(position, isTicked) =>
            setTicks({ ...ticks, [`${pieces[position]!.kind} ${pieces[position]!.from}`]: isTicked })
          }
        />
      )}
      <p className="muted">
        The offset is added to the gauge’s clock. When it is right, the down and up passes agree. Every channel of the
        gauge’s record is joined{earlier ? ' again, and the passes keep their shifts and hidden ranges.' : '.'}
      </p>
    </DepthTool>
  );
}
