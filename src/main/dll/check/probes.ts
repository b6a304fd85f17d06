import { sameValues } from '@core/curve';
import { ABSENT_VALUE, type RunControl, type Signature } from '@core/functions/function';
import { countOf } from '@core/numbers';
import { describeCall } from '../describe-call';
import { resultsOf } from '../library';
import type { ArgumentWrite } from '../protocol';
import { runSession, type Target } from '../session';
import { typicalRows, type Columns } from './typical';

export interface Verdict {
  /** Only a fault fails the check. */
  readonly status: 'passed' | 'skipped' | 'warning' | 'fault';
  readonly message: string;
}

const ROWS = 32;
const ROWS_A_BOUND = 4;
/** A bound this large stands for none. */
const NO_BOUND = 1e30;
const MOST_NAMED = 5;

function some(items: readonly string[]): string {
  const rest = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
  return items.slice(0, MOST_NAMED).join(', ') + rest;
}

function isResult(value: number): boolean {
  return Number.isFinite(value) && value !== ABSENT_VALUE;
}

/** Tries a library on synthetic rows. Each method loads it afresh, and throws if it crashes or hangs. */
export class Probes {
  private readonly rows: Columns;
  /** The defaults, brought within their bounds. */
  private readonly parameters: number[];
  private readonly writes = new Set<ArgumentWrite>();
  /** The results with the defaults, once that probe has run to its end. */
  private baseline?: Float64Array;

  constructor(
    private readonly target: Target,
    private readonly signature: Signature,
    private readonly control: RunControl,
  ) {
    this.rows = typicalRows(signature, ROWS);
    this.parameters = signature.parameters.map((spec) => Math.min(Math.max(spec.default, spec.min), spec.max));
  }

  async defaults(): Promise<Verdict> {
    const results = (this.baseline = await this.run(this.rows));
    const notFinite = results.filter((value) => !Number.isFinite(value)).length;
    if (notFinite > 0) {
      const first = this.describe(
        this.rows,
        this.parameters,
        results.findIndex((value) => !Number.isFinite(value)),
      );
      return {
        status: 'warning',
        message: `${notFinite} of ${ROWS} typical rows give NaN or infinity, the first ${first}.`,
      };
    }
    const count = results.filter(isResult).length;
    return count === 0
      ? {
          status: 'warning',
          message: `All ${ROWS} typical rows give the absent value. Check the units that it expects.`,
        }
      : {
          status: 'passed',
          message: `${count} of ${ROWS} typical rows give a number, and none gives NaN or infinity.`,
        };
  }

  async bounds(): Promise<Verdict> {
    const cases = this.signature.parameters.flatMap(({ name, min, max }, i) =>
      Object.entries({ minimum: min, maximum: max })
        .filter(([, bound]) => Math.abs(bound) < NO_BOUND)
        .map(([end, bound]) => ({
          label: `the ${end} of ${name}`,
          values: this.parameters.map((value, j) => (j === i ? bound : value)),
        })),
    );
    if (cases.length === 0) return { status: 'skipped', message: 'No parameter has a bound.' };
    const results = await this.run(
      typicalRows(this.signature, ROWS_A_BOUND),
      cases.map(({ values }) => values),
    );
    const bad = cases.filter(
      (_, i) => !results.subarray(i * ROWS_A_BOUND, (i + 1) * ROWS_A_BOUND).every(Number.isFinite),
    );
    if (bad.length === 0)
      return { status: 'passed', message: `No NaN or infinity at ${countOf(cases.length, 'bound')}.` };
    const where = some(bad.map(({ label }) => label));
    return { status: 'warning', message: `NaN or infinity at ${where}. Bounds are inclusive: narrow them.` };
  }

  async absentInputs(): Promise<Verdict> {
    if (!this.signature.acceptsAbsent) {
      return { status: 'skipped', message: 'It does not export SetAbsentValue, so it is never given an absent input.' };
    }
    const rows = typicalRows(this.signature, this.signature.inputs.length);
    rows.inputs.forEach((column, slot) => (column[slot] = NaN));
    const slots = [...(await this.run(rows))].flatMap((value, slot) => (isResult(value) ? [`${slot + 1}`] : []));
    if (slots.length === 0) return { status: 'passed', message: 'An absent input gives an absent result.' };
    return {
      status: 'warning',
      message:
        `It returns a number when input ${some(slots)} is absent. That suits a gap filler; otherwise do not pass it ` +
        `absent samples, since it takes ${ABSENT_VALUE} for data.`,
    };
  }

  /** Judges the calls that the earlier probes made. */
  argumentWrites(): Verdict {
    if (!this.baseline) return { status: 'skipped', message: 'It did not get through the typical rows.' };
    if (this.writes.size === 0) return { status: 'passed', message: 'It leaves y and a as they are.' };
    const outside = [...this.writes].filter((write) => write.startsWith('outside'));
    return outside.length > 0
      ? { status: 'fault', message: `It writes ${outside.join(' and ')}. Keep indexes from 0 to n - 1 and m - 1.` }
      : {
          status: 'warning',
          message: `It writes to ${[...this.writes].join(' and ')}. Beryl restores both before each call.`,
        };
  }

  async callOrder(): Promise<Verdict> {
    if (!this.baseline) return { status: 'skipped', message: 'It did not get through the typical rows.' };
    const flip = (column: Float64Array): Float64Array => column.slice().reverse();
    const upward = await this.run({ depths: flip(this.rows.depths), inputs: this.rows.inputs.map(flip) });
    if (sameValues(flip(upward), this.baseline))
      return { status: 'passed', message: 'Results are the same upward and downward.' };
    const message = sameValues(await this.run(this.rows), this.baseline)
      ? 'Results depend on the order of the calls, so an up pass and a down pass will differ. That suits a filter or a sum.'
      : 'Two identical runs give different results. Look for a variable that is never set, a clock or a random number.';
    return { status: 'warning', message };
  }

  private describe(rows: Columns, parameters: readonly number[], row: number): string {
    return describeCall(this.signature, { ...rows, parameters, inputNames: rows.inputs.map((_, i) => `y[${i}]`) }, row);
  }

  private async run(rows: Columns, parameterSets = [this.parameters]): Promise<Float64Array> {
    const outcome = await runSession(this.target, this.control, {
      ...rows,
      parameterSets,
      passAbsent: true,
      watchArguments: true,
      describeCall: (row, set) => this.describe(rows, parameterSets[set] ?? [], row),
    });
    for (const write of outcome.writes) this.writes.add(write);
    return resultsOf(this.target, this.signature, outcome);
  }
}
