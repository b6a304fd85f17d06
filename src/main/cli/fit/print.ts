import { displayConversion } from '@core/curve';
import { parameterUnit, withUnit } from '@core/functions/parameters';
import { countOf, formatNumber } from '@core/numbers';
import type { FitReport } from '@core/tuning/reports';
import type { Subject } from '@core/tuning/subject';
import type { UnitSystem } from '@core/units/systems';
import { asDifference, convert, fromInternal, internalUnit } from '@core/units/units';
import { print, printTable } from '../terminal';

const DIGITS = { value: 8, error: 3 };

export function fitJson({ specs }: Subject, { values, rms, samples, passes }: FitReport): object {
  const parameters = values.map(({ name, value, standardError, status, parameter }) => {
    const unit = internalUnit(specs[parameter]!.quantity).symbol;
    return { name, value, standardError, unit, status };
  });
  return { parameters, rms, unit: passes[0]!.residual.unit, samples };
}

export function printFit({ specs, parameters }: Subject, report: FitReport, system: UnitSystem): void {
  const rows = report.values.map(({ name, value, standardError, status, parameter }) => {
    const unit = parameterUnit(specs[parameter]!, parameters[parameter]!.unit, system);
    const error =
      standardError === null
        ? ''
        : withUnit(formatNumber(fromInternal(standardError, asDifference(unit)), DIGITS.error), unit);
    const shown = withUnit(formatNumber(fromInternal(value, unit), DIGITS.value), unit);
    return [name, shown, error, status === 'settled' ? '' : status.replace('-', ' ')];
  });
  printTable([['Parameter', 'Value', 'Standard error', ''], ...rows]);
  const { from, to } = displayConversion(report.passes[0]!.residual, system);
  const [rms, before] = [report.rms, report.startRms].map((one) =>
    withUnit(formatNumber(convert(one, from, to), DIGITS.error), to),
  );
  print(`\nThe rms is ${rms} on ${countOf(report.samples, 'sample')}. At the start it was ${before}.`);
}
