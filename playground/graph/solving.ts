// The result section: solving in a worker, stopping, and downloads.

import type { Progress, Result } from '../../src';
import { type Reading, timelineSvg } from '../../src/io';
import { csvLines } from '../../src/write/csv';
import { counted, figure } from '../../src/write/phrases';
import type { Pool } from '../../src/worker/browser';
import { type Extension, save } from '../ui/files';
import { showAnswer } from './answer';
import { byId, say, sayError } from './dom';
import { drawProgress } from './progress';

const WRITERS: Record<Extension, (reading: Reading, result: Result) => Iterable<string>> = {
  csv: csvLines,
  json: (_, result) => [JSON.stringify(result)],
  svg: ({ graph, times }, result) => [timelineSvg(graph, result, { times })],
};

export class SolvingPanel {
  private readonly solveButton = byId<HTMLButtonElement>('solve');
  private readonly stopButton = byId<HTMLButtonElement>('stop');
  private readonly downloads = document.querySelectorAll<HTMLButtonElement>('[data-download]');
  private reading: Reading | undefined;
  private result: Result | undefined;
  private running: AbortController | undefined;

  constructor(private readonly pool: Pool) {
    this.solveButton.onclick = () => void this.solve();
    this.stopButton.onclick = () => this.running?.abort();
    for (const button of this.downloads) button.onclick = () => this.download(button.dataset.download as Extension);
  }

  /** Drops whatever belonged to the last reading. */
  use(reading: Reading | undefined): void {
    this.reading = reading;
    void this.solve();
  }

  private async solve(): Promise<void> {
    const { reading } = this;
    this.running?.abort();
    const run = (this.running = reading && new AbortController());
    this.result = undefined;
    for (const id of ['solve-error', 'figures', 'progress']) say(id, '');
    say('status', run ? 'Solving…' : '');
    byId('answer').hidden = true;
    this.updateButtons();
    if (!run) return;
    const history: Progress[] = [];
    const onProgress = (progress: Progress): void => {
      if (run !== this.running) return;
      const { weight, upperBound, elapsedMs } = progress;
      say(
        'figures',
        `Best ${figure(weight)}, upper bound ${figure(upperBound)}, after ${figure(Math.ceil(elapsedMs))} ms.`,
      );
      history.push(progress);
      drawProgress(history);
    };
    try {
      const timeLimitMs = Number(byId<HTMLSelectElement>('limit').value);
      const result = await this.pool.solve(reading.graph, { timeLimitMs, signal: run.signal, onProgress });
      if (run !== this.running) return;
      this.result = result;
      showAnswer(reading, result);
      const ending = result.optimal
        ? 'Proven optimal.'
        : `${result.stoppedBy === 'abort' ? 'Stopped, and not' : 'Not'} proven optimal.`;
      say('status', `Chose ${figure(result.size)} of ${counted(reading.graph.edgeCount, 'edge')}. ${ending}`);
    } catch (error) {
      if (run !== this.running) return;
      say('status', '');
      sayError('solve-error', error);
    }
    this.running = undefined;
    this.updateButtons();
  }

  /** Focus passes between Solve and Stop, so that a keyboard is never left on a disabled button. */
  private updateButtons(): void {
    const { solveButton, stopButton } = this;
    const hadFocus = document.activeElement === solveButton || document.activeElement === stopButton;
    solveButton.disabled = !this.reading || this.running !== undefined;
    stopButton.disabled = !this.running;
    for (const button of this.downloads) button.disabled = !this.result;
    if (hadFocus) (this.running ? stopButton : solveButton).focus();
  }

  private download(extension: Extension): void {
    const { reading, result } = this;
    save('result', extension, () => WRITERS[extension](reading!, result!)).catch((error) =>
      sayError('solve-error', error),
    );
  }
}
