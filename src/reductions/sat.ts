import { InputError, show } from '../model/errors';
import type { Edge } from '../model/types';
import { type Reduction, checkList, reduction } from './reduction';

/** The assignment has an entry for every variable up to the highest, used or not. */
const MOST_VARIABLES = 10_000_000;

/**
 * Satisfiability as a bipartite graph with one interval per edge (Theorem 6.3), for clauses of any length. Literals
 * are signed, as in DIMACS. Decodes to an assignment, with variable k at position k - 1, or to null where the matching
 * leaves a clause unsatisfied. Null for an optimal result proves that the formula is unsatisfiable.
 */
export function fromSat(clauses: readonly (readonly number[])[]): Reduction<boolean[] | null> {
  checkList(clauses, 'The clauses', '[[1, -2], [2, 3]]');
  const edges: Edge[] = [];
  const literalOf: number[] = [];
  const variables = new Set<number>();
  let highest = 0;
  for (const [i, clause] of clauses.entries()) {
    checkList(clause, `Clause ${i}`, '[1, -2]');
    for (const literal of new Set(clause)) {
      if (!Number.isInteger(literal) || literal === 0 || Math.abs(literal) > MOST_VARIABLES) {
        throw new InputError(`Clause ${i} holds ${show(literal)}. A literal is ±1 to ±${MOST_VARIABLES}, never 0.`);
      }
      edges.push({ u: `clause ${i}`, v: `literal ${literal}`, intervals: [[i, i + 1]] });
      literalOf.push(literal);
      variables.add(Math.abs(literal));
      highest = Math.max(highest, Math.abs(literal));
    }
  }
  // A variable's edge occupies one of its literals for all time, which makes that literal false.
  for (const variable of variables) {
    for (const falsified of [variable, -variable]) {
      edges.push({ u: `variable ${variable}`, v: `literal ${falsified}`, intervals: [[0, clauses.length]] });
      literalOf.push(-falsified);
    }
  }
  return reduction(edges, (indices) => {
    const assignment = new Array<boolean>(highest).fill(false);
    // Variable edges come last, so they settle a variable that clauses use both ways.
    for (const index of indices) assignment[Math.abs(literalOf[index]) - 1] = literalOf[index] > 0;
    const holds = (literal: number): boolean => assignment[Math.abs(literal) - 1] === literal > 0;
    return clauses.every((clause) => clause.some(holds)) ? assignment : null;
  });
}
