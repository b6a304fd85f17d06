export type QuestionKind = 'library' | 'passes' | 'input' | 'depths' | 'zone';

export interface Choice {
  readonly value: string;
  readonly label: string;
}

/** Something of the recipe that has no plain match in the survey. */
export interface Question {
  readonly key: string;
  readonly kind: QuestionKind;
  /** What the recipe calls it: "WPRE", "up 2". */
  readonly subject: string;
  readonly text: string;
  readonly choices: readonly Choice[];
  /** The user's answer, else Beryl's own. With neither, the steps that need it do not run. */
  readonly chosen: string | undefined;
}

/** By the key of a question. */
export type Answers = Readonly<Record<string, string>>;

export function questionKey(kind: QuestionKind, subject: string): string {
  return `${kind}:${subject.toUpperCase()}`;
}

/** Collects what the user must be asked or told while a recipe is matched to a survey. */
export class Questions {
  private readonly asked = new Map<string, Question>();
  readonly notes = new Set<string>();

  constructor(private readonly answers: Answers) {}

  get list(): Question[] {
    return [...this.asked.values()];
  }

  answerTo(kind: QuestionKind, subject: string): string | undefined {
    return this.answers[questionKey(kind, subject)];
  }

  /** Gives the answer, or else `usual`. A question that is asked again gains the new choices. */
  ask(question: Omit<Question, 'key' | 'chosen'>, usual?: string): string | undefined {
    const key = questionKey(question.kind, question.subject);
    const earlier = this.asked.get(key);
    const all = [...(earlier?.choices ?? []), ...question.choices];
    const choices = [...new Map(all.map((choice) => [choice.value, choice])).values()];
    // It stays open if it was open in any pass.
    const chosen = this.answers[key] ?? (earlier && earlier.chosen === undefined ? undefined : usual);
    this.asked.set(key, { ...(earlier ?? question), key, choices, chosen });
    return this.answers[key] ?? usual;
  }
}
