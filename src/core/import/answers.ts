import { z } from 'zod';
import type { Meaning } from '../curve';
import { sameMnemonic } from '../mnemonics';
import { quantitySchema } from '../quantities';
import { isKnownUnit } from '../units/units';

/** What a column of a file is to become. */
export const columnPlanSchema = z.object({
  mnemonic: z.string(),
  quantity: quantitySchema,
  unit: z.string(),
  skip: z.boolean(),
});
export type ColumnPlan = z.infer<typeof columnPlanSchema>;

/** A correction that the user asked Beryl to make again. */
export const importAnswerSchema = z.object({
  /** The column as files have it. A null mnemonic stands for any column with this spelling of its unit. */
  when: z.object({ mnemonic: z.string().nullable(), unit: z.string() }),
  /** An empty mnemonic keeps the file's. */
  becomes: columnPlanSchema,
});
export type ImportAnswer = z.infer<typeof importAnswerSchema>;

export function asInFile({ mnemonic, quantity, unit }: Meaning): ColumnPlan {
  return { mnemonic, quantity, unit, skip: false };
}

export function samePlan(a: ColumnPlan, b: ColumnPlan): boolean {
  return a.mnemonic === b.mnemonic && a.quantity === b.quantity && a.unit === b.unit && a.skip === b.skip;
}

/** An answer that only explains an unknown spelling holds for every column that has it. */
export function answerFor(column: Meaning, plan: ColumnPlan): ImportAnswer {
  const isRenamed = plan.mnemonic !== column.mnemonic;
  const isAboutUnit = !isRenamed && !plan.skip && plan.unit !== column.unit && !isKnownUnit(column.unit);
  return {
    when: { mnemonic: isAboutUnit ? null : column.mnemonic, unit: column.unit },
    becomes: { ...plan, mnemonic: isRenamed ? plan.mnemonic : '' },
  };
}

/** Units are compared exactly, since case can tell two apart. */
function sameCondition(a: ImportAnswer['when'], b: ImportAnswer['when']): boolean {
  return (
    a.unit === b.unit && (a.mnemonic && b.mnemonic ? sameMnemonic(a.mnemonic, b.mnemonic) : a.mnemonic === b.mnemonic)
  );
}

export function withAnswer(answers: readonly ImportAnswer[], answer: ImportAnswer): ImportAnswer[] {
  return [...answers.filter(({ when }) => !sameCondition(when, answer.when)), answer];
}

/** What a remembered answer makes of a column. One that names the column comes before one for its unit. */
export function rememberedPlan(column: Meaning, answers: readonly ImportAnswer[]): ColumnPlan | undefined {
  const [answer] = [column.mnemonic, null].flatMap((mnemonic) =>
    answers.filter(({ when }) => sameCondition(when, { mnemonic, unit: column.unit })),
  );
  return answer && { ...answer.becomes, mnemonic: answer.becomes.mnemonic || column.mnemonic };
}
