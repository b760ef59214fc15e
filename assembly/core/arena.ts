// The module's whole memory management: a stack that only grows until it is rewound.
// asconfig.json names this file as the runtime, so `new` on an unmanaged class lands here too.

const ALIGNMENT: u64 = 16;
const PAGE_BITS: u64 = 16;
/** One page short of 4 GiB, so that no address wraps. */
const MOST_PAGES: u64 = 0xffff;

@lazy let top: usize = (__heap_base + 15) & ~15;
/** Nothing from here on was in use before the last rewind, so above the top it is all zeros. */
@lazy let untouched: usize = top;

export function isUntouched(): bool {
  return top >= untouched;
}

/** The most that has been in use. Pages beyond it cost nothing. */
export function peakBytes(): f64 {
  return f64(max(untouched, top));
}

export function allocate(bytes: u64): usize {
  const start = top;
  const end = (u64(start) + bytes + ALIGNMENT - 1) & ~(ALIGNMENT - 1);
  if (end >> PAGE_BITS >= u64(memory.size())) growTo((end >> PAGE_BITS) + 1);
  top = usize(end);
  return start;
}

function growTo(pages: u64): void {
  const held = u64(memory.size());
  // Growing is slow and untouched pages are free, so ask for twice as much, or 256 MiB more.
  const roomy = min(pages + min(pages, 4096), MOST_PAGES);
  if (pages <= MOST_PAGES && (memory.grow(i32(roomy - held)) >= 0 || memory.grow(i32(pages - held)) >= 0)) return;
  abort('out of memory');
}

/** Grows the memory once for what is to come, where it can. The host may collect all garbage at each growth. */
export function expectBytes(bytes: f64): void {
  const pages = i32(min((f64(top) + bytes) / 65536, f64(MOST_PAGES >> 1)));
  if (pages > memory.size()) memory.grow(pages - memory.size());
}

@global
export function __alloc(bytes: usize): usize {
  return allocate(u64(bytes));
}

/** The current top, to pass to `rewind` once everything allocated after it is dead. */
export function mark(): usize {
  return top;
}

export function rewind(to: usize): void {
  untouched = max(untouched, top);
  top = to;
}
