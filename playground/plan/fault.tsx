import type { JSX } from 'preact';
import { Question } from '../../src/io/question';
import { ProvidersQuestion } from '../../src/io/requests/reading';
import { inPageWords, problemOf } from '../ui/wording';
import type { SetupProps } from './columns';
import { CONTROLS, labelOf, withOptions } from './input';

/** Why there is no plan, with a button for each way out that the reader knows. */
export function Fault({ fault, input, onChange }: SetupProps & { fault: unknown }): JSX.Element {
  const problem = problemOf(fault);
  const choices = fault instanceof Question ? [...fault.choices] : [];
  if (problem.includes('--skip-invalid'))
    choices.push({ meaning: CONTROLS.skipInvalid, options: { skipInvalid: true } });
  return (
    <div id="fault" class="error" role="alert">
      <p>
        {inPageWords(problem, labelOf)}
        {fault instanceof ProvidersQuestion && ` Say how many there are under “${CONTROLS.count}”.`}
      </p>
      {choices.length > 0 && (
        <div class="bar">
          {choices.map(({ meaning, options }) => (
            <button onClick={() => onChange(withOptions(input, options))}>
              {meaning[0].toUpperCase() + meaning.slice(1)}
            </button>
          ))}
        </div>
      )}
    </div>
  );
}
