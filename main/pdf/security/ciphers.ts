import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';

export function digest(algorithm: string, ...parts: Uint8Array[]): Buffer {
  return parts.reduce((hash, part) => hash.update(part), createHash(algorithm)).digest();
}

/** RC4 encrypts and decrypts alike. OpenSSL 3 no longer offers it. */
export function rc4(key: Uint8Array, data: Uint8Array): Buffer {
  const state = Buffer.allocUnsafe(256);
  for (let i = 0; i < 256; i++) state[i] = i;
  const at = (index: number) => state[index & 0xff] as number;
  const swap = (i: number, j: number) => {
    const held = at(i);
    state[i & 0xff] = at(j);
    state[j & 0xff] = held;
  };
  for (let i = 0, j = 0; i < 256; i++) {
    j = (j + at(i) + (key[i % key.length] as number)) & 0xff;
    swap(i, j);
  }
  const out = Buffer.allocUnsafe(data.length);
  for (let i = 1, j = 0; i <= data.length; i++) {
    j = (j + at(i)) & 0xff;
    swap(i, j);
    out[i - 1] = (data[i - 1] as number) ^ at(at(i) + at(j));
  }
  return out;
}

/** AES in CBC mode over whole blocks, without padding. */
export function aesBlocks(
  direction: 'encrypt' | 'decrypt',
  key: Buffer,
  vector: Buffer,
  data: Buffer,
): Buffer {
  const algorithm = `aes-${key.length * 8}-cbc`;
  const cipher =
    direction === 'encrypt'
      ? createCipheriv(algorithm, key, vector)
      : createDecipheriv(algorithm, key, vector);
  cipher.setAutoPadding(false);
  return Buffer.concat([cipher.update(data), cipher.final()]);
}

/** AES as PDF stores it: a random vector, then the padded data (ISO 32000-1, 7.6.2). */
export function aesEncrypt(key: Buffer, data: Buffer): Buffer {
  const vector = randomBytes(16);
  const padding = 16 - (data.length % 16);
  const padded = Buffer.concat([data, Buffer.alloc(padding, padding)]);
  return Buffer.concat([vector, aesBlocks('encrypt', key, vector, padded)]);
}

/** Takes data with a ragged end or bad padding for what it holds, as viewers do. */
export function aesDecrypt(key: Buffer, data: Buffer): Buffer {
  if (data.length < 32) return Buffer.alloc(0);
  const blocks = data.subarray(16, data.length - (data.length % 16));
  const plain = aesBlocks('decrypt', key, data.subarray(0, 16), blocks);
  const padding = plain.at(-1) ?? 0;
  return padding <= 16 ? plain.subarray(0, plain.length - padding) : plain;
}
