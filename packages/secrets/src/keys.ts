/** A key that holds one of these words, once it is only lower-case letters and digits. */
const ANYWHERE =
  /password|passwd|passphrase|apikey|privatekey|secretkey|accesskey|clientsecret|cardnumber|creditcard/;
/** A key that ends in one of these: `refreshToken`, but not `tokenCount`. */
const AT_END =
  /(secrets?|token|authorization|cookies?|credentials?|signature|sessionid|jwt|(signing|encryption|session|master|license|account|subscription)key|connectionstring)$/;
const WHOLE = /^(x?auth|pass|pwd|pin|cvv|cvc|ssn|otp|totp|bearer|xauthkey)$/;
const LAST_WORD = /[-_. ](pass|pwd|auth)$|[a-z](Pass|Pwd|Auth)$/;
const LAST_WORD_IN_CAPITALS = /[-_. ](PASS|PWD|AUTH)$/;

const normalize = (key: string): string => key.toLowerCase().replace(/[^\p{L}\d]/gu, '');

/** Makes the test of whether a key names a secret, in any case and spelling. */
export function secretKeyTest(more: readonly (string | RegExp)[]): (key: string) => boolean {
  const names = new Set(more.filter((key) => typeof key === 'string').map(normalize));
  const patterns = more.filter((key) => typeof key !== 'string');
  return (key) => {
    const plain = normalize(key);
    return (
      ANYWHERE.test(plain) ||
      AT_END.test(plain) ||
      WHOLE.test(plain) ||
      LAST_WORD.test(key) ||
      LAST_WORD_IN_CAPITALS.test(key) ||
      names.has(plain) ||
      patterns.some((pattern) => key.search(pattern) >= 0)
    );
  };
}

const MOST_KEYS = 4096;

interface Known {
  key: string;
  secret: boolean;
  /** The key that came next last time. Call sites repeat, so this saves most lookups. */
  next: Known | undefined;
}

/** The same test with a bounded memory. */
export function remembering(test: (key: string) => boolean): (key: string) => boolean {
  const known = new Map<string, Known>();
  let last: Known = { key: '', secret: false, next: undefined };
  return (key) => {
    let found = last.next;
    if (found === undefined || found.key !== key) {
      if (key.length > 64) return test(key);
      if (known.size >= MOST_KEYS) known.clear();
      found = known.get(key);
      if (!found) {
        // As a property name it is interned: quick to compare, and no slice of a longer text.
        found = { key: Object.keys({ [key]: 0 })[0] as string, secret: test(key), next: undefined };
        known.set(found.key, found);
      }
      last.next = found;
    }
    last = found;
    return found.secret;
  };
}
