// A hotel replans when a room closes. Guests who were told their room keep a bed, and few of them move.

import { assign } from 'timed-matching';

const providers = ['101', '102', '103'];
const stay = (id, arrives, leaves, weight = 1) => ({ id, intervals: [[arrives, leaves]], providers, weight });

const stays = [stay('ann', 1, 4), stay('bob', 2, 8), stay('cy', 5, 9)];
const plan = assign(stays, { pinned: [{ request: 'bob', provider: '102' }] });
for (const { request, provider } of plan.assignments) console.log(`${request.id}: ${provider}`);

// Room 101 closes on day 5, and a guest who would pay far more asks for day 6.
const next = assign([...stays, stay('di', 6, 7, 10)], {
  confirmed: plan.assignments,
  closed: { 101: [[5, Infinity]] },
});
console.log(`Room 101 closes: ${next.moved.length} moved`);
for (const { request, from, to } of next.moved) console.log(`${request.id} moves from ${from} to ${to}`);
for (const { request } of next.unassigned) console.log(`${request.id}: no room`);
