// Guests who booked a double may get the suite, at a cost to the hotel. The plan upgrades only where that pays.

import { assign } from 'timed-matching';

const NIGHTLY = { double: 100, suite: 180 };
const stays = [
  { id: 'ann', kind: 'double', arrives: 1, leaves: 4 },
  { id: 'bob', kind: 'double', arrives: 2, leaves: 5 },
  { id: 'cy', kind: 'double', arrives: 4, leaves: 6 },
  { id: 'di', kind: 'suite', arrives: 4, leaves: 5 },
];

function requestFor({ id, kind, arrives, leaves }, nightlyCost) {
  const stayIn = (room, nightly) => ({
    intervals: [[arrives, leaves]],
    providers: [room],
    weight: nightly * (leaves - arrives),
  });
  const upgrades = kind === 'double' ? [stayIn('suite', NIGHTLY.double - nightlyCost)] : [];
  return { id, alternatives: [stayIn(kind, NIGHTLY[kind]), ...upgrades] };
}

for (const cost of [10, 60]) {
  const plan = assign(stays.map((stay) => requestFor(stay, cost)));
  const names = (entries) => entries.map(({ request }) => request.id).join(', ') || 'nobody';
  const upgraded = plan.assignments.filter(({ alternative }) => alternative > 0);
  console.log(
    `At ${cost} a night: ${plan.weight} earned, ${names(upgraded)} upgraded, ${names(plan.unassigned)} turned away`,
  );
}
