import { z } from 'zod';
import { storedUnit } from '../curve';
import { UserError } from '../errors';
import { formatNumber } from '../numbers';
import { quantityNoun, quantitySchema } from '../quantities';

export const MOST_POINTS = 2000;

/** A tool chart. The first column measures whatever the input does, so it has only a unit. */
export const lookupTableSchema = z.object({
  inputUnit: z.string(),
  resultQuantity: quantitySchema,
  resultUnit: z.string(),
  points: z.array(z.tuple([z.number(), z.number()])).max(MOST_POINTS),
});
export type LookupTable = z.infer<typeof lookupTableSchema>;

/** Why a table cannot be used, if it cannot. */
export function tableProblem({ points, resultQuantity: quantity, resultUnit: unit }: LookupTable): string | undefined {
  if (points.length < 2) return 'The table needs at least two rows of numbers.';
  const direction = Math.sign(points[1]![0] - points[0]![0]);
  const turn = points.findIndex(([x], row) => row > 0 && !((x - points[row - 1]![0]) * direction > 0));
  if (turn >= 0) {
    const [before, at] = [turn - 1, turn].map((row) => formatNumber(points[row]![0], 10));
    return `The first column must only rise or only fall, but ${at} follows ${before}. Correct that row.`;
  }
  if (storedUnit({ mnemonic: '', quantity, unit })) return undefined;
  const cause = unit === '' ? 'has no unit' : `is not measured in "${unit}"`;
  return `The result is ${quantityNoun(quantity)}, which ${cause}. Name the unit of the second column.`;
}

export function requireTable(settings: unknown): LookupTable {
  const table = lookupTableSchema.safeParse(settings).data;
  if (!table) throw new UserError('There is no table yet. Paste one into the form. On the command line, use --table.');
  const problem = tableProblem(table);
  if (problem) throw new UserError(problem);
  return table;
}
