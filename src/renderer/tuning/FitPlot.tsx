import { useMemo, useState, type ReactElement } from 'react';
import type { MirrorChannel, MirrorCurve } from '@core/contract/state';
import type { FitReport } from '@core/tuning/reports';
import { PlotFrame } from '../user-function/PlotFrame';

interface Props {
  /** Shown until there is a fit. */
  readonly channels: readonly MirrorChannel[];
  readonly report: FitReport<MirrorCurve> | undefined;
  readonly isToStations: boolean;
}

/** The fitted curve over its target, and the residual. Of several passes it shows one at a time. */
export function FitPlot({ channels, report, isToStations }: Props): ReactElement {
  const [shownName, setShownName] = useState<string>();
  const passes = report?.passes ?? [];
  const pass = passes.find(({ name }) => name === shownName) ?? passes[0];
  const comparison = useMemo(() => pass && { ...pass, isPoints: isToStations }, [pass, isToStations]);
  return (
    <PlotFrame
      compact
      name="Fit"
      inputs={pass ? [] : channels}
      results={pass ? [pass.curve] : []}
      detail="fitted"
      comparison={comparison}
    >
      <div className="row">
        <span className="grow">{pass && 'The residual is the target less the result.'}</span>
        {passes.length > 1 && (
          <select aria-label="Pass shown" value={pass!.name} onChange={({ target }) => setShownName(target.value)}>
            {passes.map(({ name }) => (
              <option key={name}>{name}</option>
            ))}
          </select>
        )}
      </div>
    </PlotFrame>
  );
}
