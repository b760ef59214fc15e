import type { Model } from '../../model/requests/model';
import { ALWAYS, NEVER } from '../../model/requests/providers';

/**
 * The model without some providers. Each member of `group` can also do whatever any of them could, which is a relaxation
 * in which it makes no difference which of them a plan uses, only how many.
 */
export function restaffed(model: Model, absent: Set<number>, group: number[]): Model {
  const members = new Set(group);
  const spellings = new Set<string>();
  const ideal = { name: 0, capacity: 0, turnaround: 0, closed: NEVER, caps: [] };
  for (const member of group) {
    const { capacity, turnaround, closed, caps } = model.providers[member];
    spellings.add(String([capacity, turnaround, [closed, ...caps].map(Object.values)]));
    ideal.capacity = Math.max(ideal.capacity, capacity);
  }
  return {
    ...model,
    lists: model.lists.map((list) =>
      (list.some((each) => members.has(each)) ? [...new Set([...list, ...group])] : list).filter(
        (each) => !absent.has(each),
      ),
    ),
    providers: model.providers.map((own, each) =>
      absent.has(each) ? { ...own, closed: ALWAYS } : spellings.size > 1 && members.has(each) ? ideal : own,
    ),
  };
}
