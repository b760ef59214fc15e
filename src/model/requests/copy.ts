import type { AnyRequest } from './types';

type Fields = Record<string, unknown>;

/**
 * A copy of a request in which each list of providers and each time has gone through a function. The caller's own
 * fields are kept as they are, and so is whatever has the wrong form, for the reader to refuse.
 */
export function copyRequest(
  request: object,
  mapList: (list: unknown) => unknown,
  mapTime: (time: unknown) => unknown,
): AnyRequest {
  const each = (list: unknown, map: (entry: never) => unknown): unknown =>
    Array.isArray(list) ? list.map(map as never) : list;
  const copyInterval = (interval: unknown): unknown => each(interval, mapTime);
  const copy = (given: Fields, isAlternative: boolean): Fields => {
    const own = { ...given };
    const slides = own.intervals === undefined && own.windows !== undefined;
    if (slides) own.windows = each(own.windows, copyInterval);
    else if (own.intervals !== undefined) own.intervals = each(own.intervals, copyInterval);
    if (own.providers === undefined) own.needs = each(own.needs, (need: Fields) => copy(need, false));
    else own.providers = mapList(own.providers);
    if (own.also !== undefined && (slides || isAlternative)) own.also = mapList(own.also);
    return own;
  };
  const { intervals, alternatives } = request as Fields;
  if (intervals !== undefined || alternatives === undefined) return copy(request as Fields, false) as never;
  return { ...request, alternatives: each(alternatives, (way: Fields) => copy(way, true)) } as never;
}
