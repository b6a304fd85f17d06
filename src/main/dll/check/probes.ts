import { ABSENT_VALUE, type Rows, type RunControl, type Signature } from '@core/functions/function';
import { countOf } from '@core/numbers';
import { describeRow } from '../describe-call';
import { evaluateRows, Refusal } from '../evaluate';
import type { ArgumentWrite } from '../protocol';
import type { Target } from '../session';
import { isFrozen } from '../frozen-parameters';
import { NO_BOUND, otherValue, typicalRows, type Columns } from './typical';

export interface Verdict {
  /** Only a fault fails the check. */
  readonly status: 'passed' | 'skipped' | 'warning' | 'fault';
  readonly message: string;
}

const ROWS = 32;
const ROWS_A_BOUND = 4;
const FEW_ROWS = [1, 2, 3];
const ROUNDING = 1e-12;
const MOST_NAMED = 5;

function some(items: readonly string[]): string {
  const rest = items.length > MOST_NAMED ? ` and ${items.length - MOST_NAMED} more` : '';
  return items.slice(0, MOST_NAMED).join(', ') + rest;
}

function isResult(value: number): boolean {
  return Number.isFinite(value) && value !== ABSENT_VALUE;
}

/** A sum over a window rounds differently from its other end. */
function allClose(a: readonly Float64Array[], b: readonly Float64Array[]): boolean {
  const isClose = (one: number, other: number): boolean =>
    Object.is(one, other) || Math.abs(one - other) <= ROUNDING * Math.abs(one);
  return a.every((values, output) => values.every((value, row) => isClose(value, b[output]![row]!)));
}

/** Tries a library on synthetic rows. Each method loads it afresh, and throws if it crashes or hangs. */
export class Probes {
  private readonly rows: Columns;
  /** The defaults, brought within their bounds. */
  private readonly parameters: number[];
  private readonly writes = new Set<ArgumentWrite>();
  /** The results with the defaults, once that probe has run to its end. */
  private baseline?: Float64Array[];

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
    const rowsWhere = (test: (value: number) => boolean): number[] =>
      [...this.rows.depths.keys()].filter((row) => results.some((values) => test(values[row]!)));
    const notFinite = rowsWhere((value) => !Number.isFinite(value));
    if (notFinite[0] !== undefined) {
      const first = describeRow(this.signature, this.rowsOf(this.rows), notFinite[0], this.control.unitSystem);
      const message = `${notFinite.length} of ${ROWS} typical rows give NaN or infinity, the first ${first}.`;
      return { status: 'warning', message };
    }
    const empty = this.signature.outputs?.filter((_, output) => !results[output]!.some(isResult)) ?? [];
    if (empty.length > 0) {
      const names = some(empty.map(({ mnemonic }) => mnemonic));
      return {
        status: 'warning',
        message: `All ${ROWS} typical rows leave ${names} absent. Check that it is written.`,
      };
    }
    const count = rowsWhere(isResult).length;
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
    const bad: typeof cases = [];
    for (const one of cases) {
      const results = await this.run(typicalRows(this.signature, this.isWhole ? ROWS : ROWS_A_BOUND), one.values);
      if (!results.every((values) => values.every(Number.isFinite))) bad.push(one);
    }
    if (bad.length === 0)
      return { status: 'passed', message: `No NaN or infinity at ${countOf(cases.length, 'bound')}.` };
    const where = some(bad.map(({ label }) => label));
    return { status: 'warning', message: `NaN or infinity at ${where}. Bounds are inclusive: narrow them.` };
  }

  async absentInputs(): Promise<Verdict> {
    if (!this.signature.acceptsAbsent) {
      return { status: 'skipped', message: 'It does not export SetAbsentValue, so it is never given an absent input.' };
    }
    const rows = typicalRows(this.signature, this.signature.inputs.length + (this.isWhole ? ROWS : 0));
    // A whole curve gets its gaps in the middle, where a window has samples on both sides.
    const firstGap = this.isWhole ? ROWS / 2 : 0;
    rows.inputs.forEach((column, slot) => (column[firstGap + slot] = NaN));
    const results = await this.run(rows);
    const slots = rows.inputs.flatMap((_, slot) =>
      results.some((values) => isResult(values[firstGap + slot]!)) ? [`${slot + 1}`] : [],
    );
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
    if (this.isWhole) return { status: 'passed', message: 'It writes nothing outside its arrays.' };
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
    if (allClose(upward.map(flip), this.baseline))
      return { status: 'passed', message: 'Results are the same upward and downward.' };
    const message = allClose(await this.run(this.rows), this.baseline)
      ? 'Results depend on the order of the calls, so an up pass and a down pass will differ. That suits a filter or a sum.'
      : 'Two identical runs give different results. Look for a variable that is never set, a clock or a random number.';
    return { status: 'warning', message };
  }

  async changingParameters(): Promise<Verdict> {
    if (!this.baseline) return { status: 'skipped', message: 'It did not get through the typical rows.' };
    if (this.parameters.length === 0) return { status: 'skipped', message: 'It has no parameter.' };
    const frozen: string[] = [];
    for (const [position, spec] of this.signature.parameters.entries()) {
      const values = [this.parameters[position]!, otherValue(spec, this.parameters[position]!)] as const;
      if (await isFrozen((rows) => this.evaluate(rows), this.rowsOf(this.rows), position, values))
        frozen.push(spec.name);
    }
    if (frozen.length === 0) return { status: 'passed', message: 'No parameter is kept from the first row.' };
    const message = `It reads ${some(frozen)} at the first row only, for all or part of its formula, so it cannot be given a value by zone or by channel.`;
    return { status: 'warning', message };
  }

  /** An interval or a thin zone may leave a whole-curve function very few rows. */
  async shortCurves(): Promise<Verdict> {
    if (!this.isWhole) return { status: 'skipped', message: 'It does not export BerylCurves.' };
    for (const length of FEW_ROWS) {
      await this.run(typicalRows(this.signature, length)).catch((error: unknown) => {
        if (!(error instanceof Refusal)) throw error;
      });
    }
    return { status: 'passed', message: `It gets through curves of ${FEW_ROWS.join(', ')} rows.` };
  }

  private get isWhole(): boolean {
    return this.target.file.symbols.BerylCurves !== undefined;
  }

  private rowsOf(columns: Columns, parameters = this.parameters): Rows {
    return { ...columns, parameters, inputNames: columns.inputs.map((_, i) => `y[${i}]`), passAbsent: true };
  }

  private run(columns: Columns, parameters = this.parameters): Promise<Float64Array[]> {
    return this.evaluate(this.rowsOf(columns, parameters));
  }

  private evaluate(rows: Rows): Promise<Float64Array[]> {
    return evaluateRows(this.target, this.signature, rows, this.control, (write) => this.writes.add(write));
  }
}
