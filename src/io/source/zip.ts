// A zip archive, by its central directory. fflate's own readers check neither sizes nor checksums, so it only inflates.

import { Inflate } from 'fflate';
import { InputError, show } from '../../model/errors';
import { crc32 } from './checksum';
import { piecesOf } from './chunks';
import { PACKED_STEP, checkUnpacking } from './sizes';

const END = 0x06054b50;
const END_64_LOCATOR = 0x07064b50;
const ENTRY = 0x02014b50;
/** Stands for a figure that is in the zip64 field. */
const WIDE = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];

export interface Member {
  readonly name: string;
  readonly size: number;
  readonly packedSize: number;
  readonly offset: number;
  readonly method: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
}

const damaged = (): InputError =>
  new InputError('The zip archive or xlsx workbook is damaged or cut short. Get the file again, or save it as CSV.');

/** The upper half of code page 437, as far as it has letters. */
const CP437 = 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº'.padEnd(0xe1 - 0x80, '_') + 'ß';

/** Windows writes names in code page 437. Other systems write UTF-8, and do not always set the flag that says so. */
function nameOf(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd')) return text.normalize();
  return Array.from(bytes, (byte) => (byte < 0x80 ? String.fromCharCode(byte) : (CP437[byte - 0x80] ?? '_'))).join('');
}

export class Archive {
  readonly members: Member[] = [];
  private readonly view: DataView;
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let end = bytes.length - 22;
    while (this.uint(end, 4) !== END) end--;
    let [count, at] = [this.uint(end + 10, 2), this.uint(end + 16, 4)];
    if (end >= 20 && this.uint(end - 20, 4) === END_64_LOCATOR) {
      const wideEnd = this.uint(end - 12, 8);
      [count, at] = [this.uint(wideEnd + 32, 8), this.uint(wideEnd + 48, 8)];
    }
    while (this.uint(at, 4) === ENTRY) at = this.addMember(at);
    if (this.members.length % 2 ** 16 !== count % 2 ** 16) throw damaged();
  }

  /** The stated size is held against the limit first, and then the true size against the stated one. */
  async *read(member: Member): AsyncGenerator<Uint8Array> {
    const { name, offset, method } = member;
    if (member.isEncrypted || (method !== STORED && method !== DEFLATED)) {
      const fault = member.isEncrypted ? 'has a password' : `is packed by method ${method}, not by deflate`;
      throw new InputError(`${show(name)} in the zip archive ${fault}. Unpack it, and read that.`);
    }
    checkUnpacking(this.bytes.length, (this.unpacked += member.size));
    const start = offset + 30 + this.uint(offset + 26, 2) + this.uint(offset + 28, 2);
    const packed = this.bytes.subarray(start, start + member.packedSize);
    let [size, crc] = [0, 0];
    for (const bytes of method === STORED ? [packed] : inflate(packed)) {
      if ((size += bytes.length) > member.size) throw damaged();
      crc = crc32(bytes, crc);
      if (size === member.size && crc !== member.crc) throw damaged();
      yield* piecesOf(bytes);
    }
    if (size < member.size) throw damaged();
  }

  /** Returns where the next entry begins. */
  private addMember(at: number): number {
    const extras = at + 46 + this.uint(at + 28, 2);
    const comment = extras + this.uint(at + 30, 2);
    let field = extras;
    while (field + 4 <= comment && this.uint(field, 2) !== 1) field += 4 + this.uint(field + 2, 2);
    let wide = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((place) =>
      this.uint(at + place, 4) === WIDE ? this.uint(field + 4 + 8 * wide++, 8) : this.uint(at + place, 4),
    );
    this.members.push({
      name: nameOf(this.bytes.subarray(at + 46, extras)).replaceAll('\\', '/'),
      size,
      packedSize,
      offset,
      method: this.uint(at + 10, 2),
      crc: this.uint(at + 16, 4),
      isEncrypted: (this.uint(at + 8, 2) & 1) === 1,
    });
    return comment + this.uint(at + 32, 2);
  }

  private uint(at: number, width: 2 | 4 | 8): number {
    if (at < 0 || at + width > this.bytes.length) throw damaged();
    if (width === 8) return Number(this.view.getBigUint64(at, true));
    return width === 4 ? this.view.getUint32(at, true) : this.view.getUint16(at, true);
  }
}

function* inflate(packed: Uint8Array): Generator<Uint8Array> {
  const output: Uint8Array[] = [];
  const inflater = new Inflate((bytes) => output.push(bytes));
  for (let at = 0; at < packed.length; at += PACKED_STEP) {
    try {
      inflater.push(packed.subarray(at, at + PACKED_STEP), at + PACKED_STEP >= packed.length);
    } catch {
      throw damaged();
    }
    yield* output.splice(0);
  }
}
