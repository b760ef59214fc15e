import { expect, it, vi } from 'vitest';
import { heaviestSet } from '../support/oracle';
import { forSeeds } from '../support/random';

it('finds a largest γ-matching with the example', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  const { gammaMatching } = await import('../../examples/gamma-matching.mjs');
  expect(log.mock.calls[0]).toEqual(['γ = 2: 6 meetings, proven optimal']);
  log.mockRestore();
  forSeeds(300, (below) => {
    const gamma = 1 + below(3);
    const contacts = Array.from({ length: below(26) }, () => {
      const u = below(4);
      return [u, (u + 1 + below(2)) % 4, below(5)];
    });
    // By the definition: a γ-edge is a set of temporal vertices, and those of a matching are disjoint.
    const has = (u, v, t) => contacts.some(([a, b, step]) => step === t && a + b === u + v && a * b === u * v);
    const sets = [];
    for (let u = 0; u < 4; u++) {
      for (let v = 0; v < u; v++) {
        for (let t = 0; t < 5; t++) {
          const steps = Array.from({ length: gamma }, (_, i) => t + i);
          if (steps.every((step) => has(u, v, step)))
            sets.push(steps.flatMap((step) => [`${u}@${step}`, `${v}@${step}`]));
        }
      }
    }
    const meet = (i, j) => sets[i].some((vertex) => sets[j].includes(vertex));
    expect(gammaMatching(contacts, gamma)).toMatchObject({
      size: heaviestSet(
        sets.map(() => 1),
        meet,
      ),
      optimal: true,
    });
  });
});
