/**
 * Undo `views/packing.py`.
 * @param {Uint8Array} bytes
 * @returns {any} One of the messages in `types.js`.
 */
export function unpack(bytes) {
  const headerLength = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const header = new TextDecoder().decode(bytes.subarray(4, 4 + headerLength));
  return JSON.parse(header, (_key, value) => {
    if (!value?.$array) return value;
    // A copy is aligned, and lets the rest of the message be freed.
    const start = 4 + headerLength + value.offset;
    const { buffer } = bytes.slice(start, start + 4 * value.length);
    return value.$array === "<f4" ? new Float32Array(buffer) : new Int32Array(buffer);
  });
}
