// γ-matching (Baste, Bui-Xuan and Roux): the most meetings that each last γ steps in a row, with nobody in two at once.
// Make an edge for each window of γ steps throughout which a pair is in contact.

import { solve } from 'timed-matching';

/** `contacts` are [u, v, step], with whole steps. */
export function gammaMatching(contacts, gamma) {
  const key = (u, v, step) => JSON.stringify([...[u, v].sort(), step]);
  const present = new Map(contacts.map((contact) => [key(...contact), contact]));
  const lasts = ([u, v, step]) =>
    Array.from({ length: gamma }, (_, i) => key(u, v, step + i)).every((k) => present.has(k));
  return solve(
    [...present.values()].filter(lasts).map(([u, v, step]) => ({ u, v, intervals: [[step, step + gamma]] })),
  );
}

const together = (u, v, from, to) => Array.from({ length: to - from }, (_, i) => [u, v, from + i]);
const contacts = [...together('a', 'b', 0, 7), ...together('b', 'c', 2, 9), ...together('c', 'd', 0, 4)];
for (const gamma of [2, 3, 4]) {
  const { size, optimal } = gammaMatching(contacts, gamma);
  console.log(`γ = ${gamma}: ${size} meetings${optimal ? ', proven optimal' : ''}`);
}
