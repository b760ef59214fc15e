// Δ-matching, from the paper's related work: the most single contacts such that any two at one vertex are at least
// Δ apart. Make each row its own edge, and let it last Δ. The command does the same:
//
//   timed-matching solve examples/contacts.txt --group row --duration 60

import { createReadStream } from 'node:fs';
import { solve } from 'timed-matching';
import { readGraph } from 'timed-matching/io';

for (const delta of [20, 60, 300]) {
  const file = createReadStream(new URL('contacts.txt', import.meta.url));
  const { graph } = await readGraph(file, { group: 'row', duration: delta });
  const { size, optimal } = solve(graph);
  console.log(`Δ = ${delta} s: ${size} of ${graph.edgeCount} contacts${optimal ? ', proven optimal' : ''}`);
}
