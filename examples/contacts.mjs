// A contact trace: the most pairs that could each have had all of their contacts in private.

import { createReadStream } from 'node:fs';
import { explain, solve, verify } from 'timed-matching';
import { readGraph } from 'timed-matching/io';

const { graph, notes } = await readGraph(createReadStream(new URL('contacts.txt', import.meta.url)), { duration: 20 });
console.log(notes.join('\n'));

const result = solve(graph, { certificate: true });
const { valid, certifiedBound } = verify(graph, result);
console.log(`${result.size} of ${graph.edgeCount} pairs; valid: ${valid}; certified bound: ${certifiedBound}`);

const name = (index) => `${graph.edge(index).u} and ${graph.edge(index).v}`;
const rejected = [...Array(graph.edgeCount).keys()].find((index) => !result.indices.includes(index));
for (const { index, vertex, start, end } of explain(graph, result, rejected)) {
  console.log(`${name(rejected)} lose to ${name(index)}: ${vertex} meets both from ${start} to ${end} s`);
}
