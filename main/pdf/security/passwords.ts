// Turns a password into the file key, by the standard security handler (ISO 32000-2, 7.6.4).
import { inDocEncoding } from '../text-strings.ts';
import { aesBlocks, digest, rc4 } from './ciphers.ts';

/** The entries of the encryption dictionary that a password is tested against. */
export interface Lock {
  readonly revision: number;
  readonly keyLength: number;
  readonly permissions: number;
  readonly encryptsMetadata: boolean;
  readonly fileId: Buffer;
  readonly O: Buffer;
  readonly U: Buffer;
  readonly OE: Buffer;
  readonly UE: Buffer;
}

export interface Access {
  readonly key: Buffer;
  readonly owner: boolean;
  readonly password: string;
  /** The password in the encoding that worked, one character a byte. */
  readonly bytes: string;
}

export function tryPassword(lock: Lock, password: string): Access | undefined {
  const [ownerKey, userKey] =
    lock.revision >= 5 ? [modernOwnerKey, modernUserKey] : [legacyOwnerKey, legacyUserKey];
  for (const bytes of spellings(password)) {
    const asOwner = ownerKey(lock, bytes);
    const key = asOwner ?? userKey(lock, bytes);
    if (key)
      return { key, owner: asOwner !== undefined, password, bytes: bytes.toString('latin1') };
  }
  return undefined;
}

/** The standard wants PDFDocEncoding, or from revision 5 SASLprep's UTF-8; producers use any. */
function spellings(password: string): Buffer[] {
  const prepared = password.replace(/\p{Default_Ignorable_Code_Point}/gu, '').normalize('NFKC');
  const composed = password.normalize('NFC');
  const utf8 = (text: string) => Buffer.from(text).toString('latin1');
  const latin1 = /^[\0-\xff]*$/.test(composed) ? composed : undefined;
  const all = [utf8(prepared), utf8(password), utf8(composed), inDocEncoding(composed), latin1];
  return [...new Set(all)].flatMap((bytes) =>
    bytes === undefined ? [] : [Buffer.from(bytes, 'latin1')],
  );
}

const PADDING = Buffer.from(
  '28bf4e5e4e758a4164004e56fffa01082e2e00b6d0683e802f0ca9fe6453697a',
  'hex',
);
const NOTHING = Buffer.alloc(0);
const padded = (password: Buffer) => Buffer.concat([password, PADDING], 32);

/** Algorithms 2, 4, 5 and 6. */
function legacyUserKey(lock: Lock, password: Buffer): Buffer | undefined {
  const { revision, keyLength, fileId } = lock;
  const permissions = Buffer.alloc(4);
  permissions.writeInt32LE(lock.permissions);
  const clearMetadata = revision >= 4 && !lock.encryptsMetadata ? Buffer.alloc(4, 0xff) : NOTHING;
  const parts = [padded(password), lock.O.subarray(0, 32), permissions, fileId, clearMetadata];
  let key = digest('md5', ...parts).subarray(0, keyLength);
  for (let round = 0; revision >= 3 && round < 50; round++) {
    key = digest('md5', key).subarray(0, keyLength);
  }
  const check = rc4Rounds(lock, key, revision >= 3 ? digest('md5', PADDING, fileId) : PADDING);
  return check.equals(lock.U.subarray(0, check.length)) ? key : undefined;
}

/** Algorithm 7: the owner password decrypts the user password. */
function legacyOwnerKey(lock: Lock, password: Buffer): Buffer | undefined {
  // For keys under 128 bits the standard rehashes the whole digest, and Acrobat only the key.
  for (const length of new Set([16, lock.keyLength])) {
    let hash = digest('md5', padded(password));
    for (let round = 0; lock.revision >= 3 && round < 50; round++) {
      hash = digest('md5', hash.subarray(0, length));
    }
    const userPassword = rc4Rounds(lock, hash.subarray(0, lock.keyLength), lock.O.subarray(0, 32));
    const key = legacyUserKey(lock, userPassword);
    if (key) return key;
  }
  return undefined;
}

/** Each round only XORs a key stream in, so their order does not matter. */
function rc4Rounds(lock: Lock, key: Buffer, data: Buffer): Buffer {
  let result = data;
  for (let round = 0; round < (lock.revision >= 3 ? 20 : 1); round++) {
    const roundKey = key.map((byte) => byte ^ round);
    result = rc4(roundKey, result);
  }
  return result;
}

const modernUserKey = (lock: Lock, password: Buffer) =>
  modernKey(lock, password.subarray(0, 127), lock.U, lock.UE, NOTHING);
const modernOwnerKey = (lock: Lock, password: Buffer) =>
  modernKey(lock, password.subarray(0, 127), lock.O, lock.OE, lock.U.subarray(0, 48));

/** Algorithm 2.A. */
function modernKey(lock: Lock, password: Buffer, entry: Buffer, wrapped: Buffer, extra: Buffer) {
  const hash = (salt: Buffer) => {
    const first = digest('sha256', password, salt, extra);
    return lock.revision === 5 ? first : harden(first, password, extra);
  };
  if (wrapped.length < 32 || !hash(entry.subarray(32, 40)).equals(entry.subarray(0, 32))) {
    return undefined;
  }
  const wrappingKey = hash(entry.subarray(40, 48));
  return aesBlocks('decrypt', wrappingKey, Buffer.alloc(16), wrapped.subarray(0, 32));
}

/** Algorithm 2.B. */
function harden(first: Buffer, password: Buffer, extra: Buffer): Buffer {
  let hash = first;
  for (let round = 0, last = 0; round < 64 || last > round - 32; round++) {
    const unit = Buffer.concat([password, hash, extra]);
    const repeated = Buffer.alloc(unit.length * 64, unit);
    const mixed = aesBlocks('encrypt', hash.subarray(0, 16), hash.subarray(16, 32), repeated);
    const choice = mixed.subarray(0, 16).reduce((sum, byte) => sum + byte) % 3;
    hash = digest(`sha${256 + 128 * choice}`, mixed);
    last = mixed.at(-1) ?? 0;
  }
  return hash.subarray(0, 32);
}
