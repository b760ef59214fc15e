// Telling a file's kind from its first bytes, and unpacking gzip.

import { InputError, LimitError, TimedMatchingError } from '../../graph/errors';
import { MOST_BYTES, MOST_UNPACKING, UNPACKING_ALLOWANCE } from '../limits';
import { streamChunks } from './chunks';

const AS_CSV = 'Save the sheet as CSV, and read that.';
const UNPACK = 'Unpack it, and read the file inside; only gzip is read as it is.';
const EXPORT = 'Export the table as CSV, and read that.';

const OTHER_KINDS: [signature: RegExp, kind: string, remedy: string][] = [
  [/^PK\x03\x04.*(xl\/|\[Content_Types\])/s, 'an Office document (xlsx)', AS_CSV],
  [/^PK\x03\x04.*opendocument/s, 'an OpenDocument file (ods)', AS_CSV],
  [/^PK(\x03\x04|\x05\x06)/, 'a zip archive, or an xlsx workbook', `Unpack an archive first. ${AS_CSV}`],
  [/^\xd0\xcf\x11\xe0/, 'an Excel workbook (xls)', AS_CSV],
  [/^BZh\d1AY/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ/, 'an xz archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7z archive', UNPACK],
  [/^Rar!\x1a/, 'a rar archive', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'a zstd archive', UNPACK],
  [/^.{257}ustar[\0 ]/s, 'a tar archive', UNPACK],
  [/^\x1f\x8b/, 'packed with gzip twice', UNPACK],
  [/^%PDF-\d/, 'a PDF document', EXPORT],
  [/^PAR1\x15/, 'a Parquet file', EXPORT],
  [/^SQLite format 3\0/, 'an SQLite database', EXPORT],
  [/^(\x89PNG|\xff\xd8\xff)/, 'a picture', EXPORT],
  [/^(\xff\xfe\0\0|\0\0\xfe\xff)/, 'UTF-32 text', 'Save it as UTF-8.'],
];

export const SIGNATURE_BYTES = 1024;

export function isGzip(head: Uint8Array): boolean {
  return head[0] === 0x1f && head[1] === 0x8b;
}

export function refuseOtherKinds(head: Uint8Array): void {
  const start = String.fromCharCode(...head.subarray(0, SIGNATURE_BYTES));
  for (const [signature, kind, remedy] of OTHER_KINDS) {
    if (signature.test(start)) throw new InputError(`The file is ${kind}. ${remedy}`);
  }
}

export function checkByteCount(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new LimitError(`The file holds more than ${MOST_BYTES / 2 ** 30} GiB. Split it by time or into parts.`);
}

export async function* gunzip(packed: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  let packedBytes = 0;
  let unpackedBytes = 0;
  let sourceFault: unknown;
  const source = new ReadableStream<BufferSource>({
    async pull(controller): Promise<void> {
      const next = await packed.next().catch((error: unknown) => Promise.reject((sourceFault = error)));
      if (next.done) return controller.close();
      packedBytes += next.value.length;
      controller.enqueue(next.value as Uint8Array<ArrayBuffer>);
    },
    cancel: async (): Promise<void> => void (await packed.return(undefined)),
  });
  try {
    for await (const chunk of streamChunks(source.pipeThrough(new DecompressionStream('gzip')))) {
      checkByteCount((unpackedBytes += chunk.length));
      if (unpackedBytes > UNPACKING_ALLOWANCE + MOST_UNPACKING * packedBytes) {
        throw new LimitError(
          `The file unpacks to over ${MOST_UNPACKING} times its size. If it is sound, unpack it first.`,
        );
      }
      yield chunk;
    }
  } catch (error) {
    if (sourceFault || error instanceof TimedMatchingError) throw sourceFault ?? error;
    throw new InputError(`The gzip data is damaged or cut short after ${unpackedBytes} bytes. Get the file again.`);
  }
}
