// Gzip (RFC 1952) of any number of members. DecompressionStream stops at the first in most engines.

import { Gunzip } from 'fflate';
import { InputError } from '../../model/errors';
import { crc32 } from './checksum';
import { joinBytes, piecesOf } from './chunks';
import { PACKED_STEP, checkUnpacking } from './sizes';

/** Enough to reach back over the longest extra field of a header, to the trailer before it. */
const REMEMBERED_BYTES = 2 ** 17;

const isPadding = (byte: number): boolean => byte === 0 || byte === 10 || byte === 13;

class Members {
  private readonly inflater = new Gunzip((bytes) => this.take(bytes));
  private readonly recent: Uint8Array[] = [];
  private remembered = 0;
  private output: Uint8Array[] = [];
  private packed = 0;
  private unpacked = 0;
  // Of the member being read.
  private crc = 0;
  private size = 0;
  private hasEnded = false;

  constructor() {
    this.inflater.onmember = (offset): void => {
      const start = this.remembered - (this.packed - offset);
      if (!this.isTrailer(joinBytes(this.recent), start - 8)) throw this.damaged();
      this.crc = this.size = 0;
    };
  }

  push(bytes: Uint8Array): Uint8Array[] {
    this.output = [];
    if (this.hasEnded) {
      if (!bytes.every(isPadding)) throw this.damaged();
      return [];
    }
    while (this.remembered - this.recent[0]?.length > REMEMBERED_BYTES) this.remembered -= this.recent.shift()!.length;
    this.recent.push(bytes);
    this.remembered += bytes.length;
    this.packed += bytes.length;
    try {
      this.inflater.push(bytes);
    } catch {
      // Padding after the last member is no fault.
      this.end();
    }
    checkUnpacking(this.packed, this.unpacked);
    return this.output;
  }

  end(): void {
    const tail = joinBytes(this.recent);
    const last = tail.findLastIndex((byte) => !isPadding(byte));
    for (let at = last - 7; at <= last + 3; at++) this.hasEnded ||= this.isTrailer(tail, at);
    if (!this.hasEnded) throw this.damaged();
  }

  private take(bytes: Uint8Array): void {
    this.crc = crc32(bytes, this.crc);
    this.size += bytes.length;
    this.unpacked += bytes.length;
    this.output.push(bytes);
  }

  private isTrailer(bytes: Uint8Array, at: number): boolean {
    if (at < 0 || at + 8 > bytes.length) return false;
    const view = new DataView(bytes.buffer, at);
    return view.getUint32(0, true) === this.crc && view.getUint32(4, true) === this.size;
  }

  private damaged(): InputError {
    return new InputError(`The gzip data is damaged or cut short after ${this.unpacked} bytes. Get the file again.`);
  }
}

export async function* gunzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const members = new Members();
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += PACKED_STEP) {
      for (const bytes of members.push(chunk.subarray(at, at + PACKED_STEP))) yield* piecesOf(bytes);
    }
  }
  members.end();
}
