// Room bookings with assign: each group gets one room for all of its meetings, or none.

import { assign } from 'timed-matching';

const requests = [
  { id: 'choir', intervals: [[9, 13]], providers: ['hall'] },
  { id: 'chess', intervals: [[9, 11]], providers: ['hall', 'library'] },
  {
    id: 'yoga',
    intervals: [
      [11, 12],
      [16, 17],
    ],
    providers: ['hall'],
  },
  { id: 'books', intervals: [[10, 12]], providers: ['library'] },
  { id: 'drama', intervals: [[12, 15]], providers: ['hall', 'library'] },
  { id: 'film', intervals: [[19, 21]], providers: ['library'] },
];

const { assignments, unassigned, optimal } = assign(requests, { openingHours: { library: [[9, 18]] } });

console.log(`${assignments.length} of ${requests.length} served${optimal ? ', and no plan serves more' : ''}`);
for (const { request, provider } of assignments) console.log(`${request.id}: ${provider}`);
for (const { request, blockedBy } of unassigned) {
  for (const { provider, reason, servedRequest, start, end } of blockedBy) {
    const why = reason === 'closed' ? 'is closed' : `is given to ${servedRequest.id}`;
    console.log(`${request.id}: no room, as the ${provider} ${why} from ${start} to ${end}`);
  }
}
