import { assign } from '../../src';
import { type AnyRequestReadOptions, type Source, readRequests } from '../../src/io';

/** Lines are parted by " / ". */
export const lines = (text: string): string => text.replaceAll(' / ', '\n');

/** The labels of those served, in the order of the file, and all that the reader said. */
export async function planned(source: Source, options: AnyRequestReadOptions = {}) {
  const reading = await readRequests(typeof source === 'string' ? lines(source) : source, options);
  const plan = assign(reading.requests, reading.options);
  const served = plan.assignments.map(({ request }) => request.label).join(' ');
  const providers = reading.providers.map(({ name }) => name).join('|');
  return { served, providers, size: plan.size, weight: plan.weight, notes: reading.notes.join('\n') };
}
