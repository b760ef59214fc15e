import type { ComponentChildren, JSX } from 'preact';
import { type Choice, Question } from '../../src/io/question';
import { SKIP_INVALID } from './read-options';
import { type LabelOf, inPageWords, problemOf } from './wording';

interface Props {
  readonly id: string;
  readonly fault: unknown;
  readonly labelOf: LabelOf;
  /** A sentence that says where on the page to mend it. */
  readonly advice?: string | undefined;
  readonly onChoose?: ((options: Choice['options']) => void) | undefined;
  /** More buttons. */
  readonly children?: ComponentChildren;
}

/** What went wrong, with a button for each way out that the reader knows. */
export function Fault({ id, fault, labelOf, advice, onChoose, children }: Props): JSX.Element | null {
  if (fault === undefined) return null;
  const problem = problemOf(fault);
  const choices = fault instanceof Question ? [...fault.choices] : [];
  if (problem.includes('--skip-invalid')) choices.push({ meaning: SKIP_INVALID, options: { skipInvalid: true } });
  return (
    <div id={id} class="error" role="alert">
      <p>
        {inPageWords(problem, labelOf)} {advice}
      </p>
      <div class="bar">
        {onChoose &&
          choices.map(({ meaning, options }) => (
            <button onClick={() => onChoose(options)}>{meaning[0].toUpperCase() + meaning.slice(1)}</button>
          ))}
        {children}
      </div>
    </div>
  );
}
