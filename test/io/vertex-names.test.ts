// Names that are read as written, but may not mean what they say.

import { expect, it } from 'vitest';
import { readGraph } from '../../src/io';

async function notesOn(header: string, first: string, second: string): Promise<string> {
  const { notes } = await readGraph(`${header},start,end\nann,${first},1,2\nbob,${second},1,2\n`);
  return notes.join('\n');
}

it.each([
  ['guest,room', '１２'],
  ['guest,room', '12.0'],
  ['u,v', '12.00'],
  ['u,v', '12.'],
])('warns under %s that %s may be 12', async (header, name) => {
  expect(await notesOn(header, name, '12')).toContain(`"12" and "${name}" are read as two vertices`);
});

it.each(['n/a', 'nan', '<NA>', '\\N', '#N/A', '#REF!', '#NAME?', '#DIV/0!'])(
  'warns that %s is a name',
  async (name) => {
    expect(await notesOn('guest,room', '12', name)).toContain('is read as the name of a vertex, first on line 3');
  },
);

it.each(['12.5', '13.0', 'Nan', '#12'])('has no doubt about %s beside 12', async (name) => {
  expect(await notesOn('guest,room', '12', name)).not.toMatch(/two vertices|name of a vertex/);
});
