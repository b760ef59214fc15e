// Why an edge was not chosen, in words, for the CSV, the summary and the playground.

import { FirstBlockers, type Holder } from '../check/first-blockers';
import type { Claim } from '../check/verify';
import { capacityOf, intervalOffset, vertexName, writtenEnd } from '../model/graph/data';
import { grouped } from '../model/errors';
import type { GraphData } from '../model/types';
import type { TimeKind } from '../io/reading';
import { nameEdge } from './phrases';
import { formatSpan } from './times';

/** An edge with this many intervals is asked about for as many rows, so its reason is kept. */
const MANY_INTERVALS = 16;
/** A few holders tend to block many rows. Their phrases are kept, but so few that they are collected young. */
const MOST_PHRASES = 2 ** 8;

export class Reasons {
  private readonly blockers: FirstBlockers;
  private readonly chosen: Uint8Array;
  private readonly reasons = new Map<number, string>();
  private readonly phrases = new Map<number, string>();

  /** Each reason names at most `most` blocking edges, and counts the rest. */
  constructor(
    private readonly data: GraphData,
    result: Claim,
    private readonly times: TimeKind,
    private readonly most: number,
  ) {
    this.blockers = new FirstBlockers(data, result);
    this.chosen = new Uint8Array(data.u.length);
    for (let i = 0; i < result.indices.length; i++) this.chosen[result.indices[i]] = 1;
  }

  isChosen(edge: number): boolean {
    return this.chosen[edge] === 1;
  }

  /** Empty where nothing blocks the edge. */
  of(edge: number): string {
    if (this.isChosen(edge)) return '';
    const reason = this.reasons.get(edge) ?? this.describe(edge);
    const intervals = intervalOffset(this.data, edge + 1) - intervalOffset(this.data, edge);
    if (intervals >= MANY_INTERVALS) this.reasons.set(edge, reason);
    return reason;
  }

  private describe(edge: number): string {
    const { data } = this;
    // No change to the other edges would help here, so they go unmentioned.
    const closed = [data.u[edge], data.v[edge]].find((vertex) => capacityOf(data, vertex) === 0);
    if (closed !== undefined) return `${vertexName(data, closed)} has capacity 0`;
    const { first, count } = this.blockers.of(edge, this.most);
    const named = first.map((holder) => this.phraseFor(holder)).join('; ');
    return count > first.length ? `${named}; and ${grouped(count - first.length)} more` : named;
  }

  private phraseFor({ edge, interval, vertex }: Holder): string {
    const { data, phrases } = this;
    const key = 2 * interval + (vertex === data.u[edge] ? 0 : 1);
    const known = phrases.get(key);
    if (known) return known;
    const [name, capacity] = [vertexName(data, vertex), capacityOf(data, vertex)];
    const held = capacity === 1 ? name : `1 of ${grouped(capacity)} places at ${name}`;
    const span = formatSpan(data.first[interval], writtenEnd(data, interval), this.times);
    const phrase = `edge ${edge} (${nameEdge(data, edge)}) holds ${held} ${span}`;
    if (phrases.size === MOST_PHRASES) phrases.clear();
    phrases.set(key, phrase);
    return phrase;
  }
}
