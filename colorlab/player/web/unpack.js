/** @type {Record<string, typeof Int8Array | typeof Int16Array | typeof Int32Array | typeof Float32Array>} */
const KINDS = { "<i1": Int8Array, "<i2": Int16Array, "<i4": Int32Array, "<f4": Float32Array };

/**
 * Undo `player/packing.py`. Whole numbers come as an Int32Array, however few bytes they were sent in.
 * @param {Uint8Array} bytes
 * @returns {any} One of the messages in `types.js`.
 */
export function unpack(bytes) {
  const headerLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const header = new TextDecoder().decode(bytes.subarray(4, 4 + headerLength));
  /** @type {(value: any) => any} A reviver would be called for each of 200,000 names. */
  const filled = (value) => {
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.every((each) => typeof each !== "object") ? value : value.map(filled);
    if (!value.$array) return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, filled(each)]));
    // A copy is aligned, and lets the rest of the message be freed.
    const [Kind, start] = [KINDS[value.$array], 4 + headerLength + value.offset];
    const array = new Kind(new Uint8Array(bytes.subarray(start, start + Kind.BYTES_PER_ELEMENT * value.length)).buffer);
    return array.BYTES_PER_ELEMENT < 4 ? new Int32Array(array) : array;
  };
  return filled(JSON.parse(header));
}
