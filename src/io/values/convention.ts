import { InputError, show } from '../../model/errors';
import { Question } from '../question';

const FLAGS = { dateOrder: '--date-order', decimal: '--decimal' };

/** One of two conventions, which holds for the whole file. */
export class Convention<Choice extends string> {
  private witness = '';

  constructor(
    public choice: Choice | undefined,
    private readonly option: keyof typeof FLAGS,
    private readonly meanings: Record<Choice, string>,
  ) {}

  /** Records that a value can be read in one way only. Returns false where the user asked for the other way. */
  learn(choice: Choice, text: string, line: number): boolean {
    if (this.choice === undefined) [this.choice, this.witness] = [choice, `${show(text)} on line ${line}`];
    if (this.choice === choice || this.witness === '') return this.choice === choice;
    throw new InputError(
      `Line ${line}: ${show(text)} has ${this.meanings[choice]}, but ${this.witness} has ` +
        `${this.meanings[this.choice]}. Write all alike, or choose with ${FLAGS[this.option]}.`,
      { line },
    );
  }

  question(text: string, line?: number): Question {
    const choices = Object.entries<string>(this.meanings).map(([choice, meaning]) => ({
      meaning,
      options: { [this.option]: choice },
    }));
    const problem = `${show(text)} can be read in two ways, and no other row settles it.`;
    return line === undefined
      ? new Question(problem, choices)
      : new Question(`Line ${line}: ${problem}`, choices, { line });
  }
}

/** A value that cannot be read until a convention is known. */
export interface Doubt {
  readonly convention: Pick<Convention<string>, 'choice' | 'question'>;
  readonly text: string;
  readonly line: number;
}
