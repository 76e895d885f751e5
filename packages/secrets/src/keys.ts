// Which keys name a secret. A key is judged by its words, in any case and spelling.

/**
 * A `password` is chosen by a person, and can look like any word. A `token` is made by a machine.
 * A `header` is a token that may hold blanks. A key that a user has `named` is masked whatever follows.
 */
export type KeyKind = 'password' | 'token' | 'header' | 'named';

export const wordSet = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

interface Term {
  kind: KeyKind;
  /** `+` joins two words. */
  words: string;
  /** Also found at the end of a longer word, as in `PGPASSWORD`. */
  inWord?: true;
  /** A secret whatever follows, unless that describes it. Any other needs to be last, or carried. */
  strong?: true;
}

const TERMS: Term[] = [
  {
    kind: 'password',
    inWord: true,
    strong: true,
    words:
      'password passwd passwort passcode pass+word card+number credit+card recovery+code backup+code',
  },
  {
    kind: 'header',
    inWord: true,
    strong: true,
    words: 'passphrase pass+phrase seed+phrase mnemonic',
  },
  {
    kind: 'token',
    inWord: true,
    strong: true,
    words:
      'secret credential api+key private+key secret+key access+key connection+string code+verifier honeycomb+team',
  },
  { kind: 'header', inWord: true, words: 'authorization cookie' },
  {
    kind: 'token',
    inWord: true,
    words: 'token signature jwt session+id sessid requirepass conn+str',
  },
  { kind: 'password', words: 'pass pwd pw pin cvv cvc ssn otp totp dbpass dbpwd pincode card+no' },
  { kind: 'token', words: 'auth xauth bearer dsn creds psk connect+sid session+sid csrf xsrf' },
];

const VENDORS = 'anthropic aws azure datadog gemini google mailgun openai sendgrid stripe twilio';
const IS_VENDOR = wordSet(VENDORS);
const ISSUERS_OF_PATS = 'access ado api azure bot ci devops gh github gitlab gl';

/** Words that make a secret of `key`, `code` or `pat`, which alone are none. */
const QUALIFIERS: Record<string, Set<string>> = {
  key: wordSet(`account admin app application auth xauth client consumer crypto decryption deploy encryption
    function functions hmac integration jwt license licence master priv recovery role server service session shared
    sign signing ssh ssl subscription tls webhook write ${VENDORS}`),
  code: wordSet(
    'access activation authorization confirmation fa login mfa reset security verification',
  ),
  pat: wordSet(ISSUERS_OF_PATS),
};

/** In the environment, `X_KEY` is a secret unless it is one of these. */
const HARMLESS_KEYS =
  wordSet(`cache foreign hash idempotency index lock lookup map object partition primary
  project pub public publishable range routing row s shard site sort storage unique`);

/** Before a term, these say that it is something else. */
const HARMLESS_BEFORE: Record<string, Set<string>> = {
  token: wordSet(
    'cancellation completion continuation cursor design idempotency input max next output page pagination paging prompt resume sync total unexpected',
  ),
  signature: wordSet('email function method type'),
  pass: wordSet('boarding first render second'),
  pin: wordSet('gpio led map'),
};

/** At the start, these make a key a question. */
const QUESTIONS = wordSet('allow can has hide is needs num requires should show use uses');

/** After a term, these say that the value only tells of a secret. */
const DESCRIPTIONS =
  wordSet(`age algorithm arn at attempts brand changed count created date days dir enabled endpoint
  env error errors exception expired expires expiry field file format id ids issuer label last length len manager max message
  method min mode name names path policy prefix provider ref required requirements rotated rules scope score set size source
  status strength time ttl type updated uri url valid version
  address amount audience balance bucket budget cache cost decimals duration hours index lifetime limit limits minutes ms
  price rate seconds symbol threshold timeout usage used window`);

/** After a term, these say that the value is the secret itself. */
const CARRIERS =
  wordSet(`b base blob bytes code current data dev hash header hex jar json key list live new number old pem plain
  primary prod production raw secondary staging str string test text v val value values
  keys alt backup cd ci default eu fallback legacy local override prev previous qa readonly ro rw sandbox stage uat us`);

const TERM_BY_WORD = new Map(
  TERMS.flatMap((term) =>
    [...wordSet(term.words)].map((word) => [word.replace('+', ''), term] as const),
  ),
);
const IN_WORD = [...TERM_BY_WORD].filter(([, term]) => term.inWord);

/** Every key that names a secret has one of these in it. `+` stands for a separator, or none. */
export const KEY_WORDS = [
  ...TERMS.flatMap(({ words }) => [...wordSet(words)]),
  // `pat` alone would be found in every `path`.
  ...`key code _pat ${ISSUERS_OF_PATS.replaceAll(/\w+/g, '$&+pat')}`.split(' '),
];

/** Unlike the reader's words of a name, these are of any script, and digits do not count. */
function secretWordsOf(key: string): string[] {
  return (key.match(/\p{Lu}+s?(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}]+/gu) ?? []).map((word) =>
    word.toLowerCase(),
  );
}

function termOf(word: string, before = ''): { name: string; term: Term } | undefined {
  const singular = word.replace(/(?<!s)s$/, '');
  for (const name of [before + singular, word, singular]) {
    const term = TERM_BY_WORD.get(name);
    if (term) return { name, term };
  }
  const [name, term] = IN_WORD.find(([end]) => singular.endsWith(end)) ?? [];
  return name && term ? { name, term } : undefined;
}

function isQualified(key: string, words: string[], at: number): boolean {
  const [, joined, name = ''] = /^(.*)(key|code|pat)s?$/.exec(words[at] as string) ?? [];
  const qualifier = joined || (words[at - 1] ?? '');
  if (QUALIFIERS[name]?.has(qualifier)) return true;
  if (name === 'pat') return /^[A-Z\d_]+_PAT(?![A-Z])/.test(key);
  if (name !== 'key') return false;
  // A browser's storage has keys too, but a vendor's has a secret one.
  const isVendors = words.slice(0, at).some((word) => IS_VENDOR.has(word));
  if (HARMLESS_KEYS.has(qualifier)) return isVendors && qualifier === 'storage';
  return isVendors || /^[A-Z\d_]+_KEYS?(?![A-Z])|^[xX]-/.test(key);
}

/** In the environment, `GITHUB_TOKEN_DEPLOY` is one token of several. */
const NAMES_ONE_OF_SEVERAL = /^[A-Z\d_]+_(TOKEN|PAT|PASS|PWD|KEY)_[A-Z\d_]+$/;
/** AWS calls its idempotency keys so. */
const IDEMPOTENCY_KEY = /client_?request_?token$/i;

/** What kind of secret a key names, if any. */
export function kindOfKey(key: string): KeyKind | undefined {
  // Vault's is a secret; AWS's `SecretId` only names one.
  if (/secret_id$/i.test(key)) return 'token';
  const words = secretWordsOf(key);
  if (QUESTIONS.has(words[0] as string) || IDEMPOTENCY_KEY.test(key) || key === 'ClientToken')
    return undefined;
  let isCarried = true;
  for (let i = words.length - 1; i >= 0; i--) {
    const [before, word] = [words[i - 1], words[i] as string];
    const { name = '', term } = termOf(word, before) ?? {};
    if (term && (term.strong || isCarried)) {
      return before && HARMLESS_BEFORE[name]?.has(before) ? undefined : term.kind;
    }
    if (isCarried && isQualified(key, words, i))
      return word.endsWith('code') ? 'password' : 'token';
    if (DESCRIPTIONS.has(word)) return undefined;
    // Words that were never separated, as in `userpasswordhash`.
    if (/passw(or)?d(?!less)/.test(word)) return 'password';
    isCarried &&= CARRIERS.has(word) || NAMES_ONE_OF_SEVERAL.test(key);
  }
  return undefined;
}

/** A PIN or a numeric password has more digits than most counts do. */
const SHORTEST_CODE = 1000;

function isQuantity(key: string, number: number): boolean {
  if (/tokens$|(first|per|inter|to[_-]?(last|next|final))[_-]?token$/i.test(key)) return true;
  return (
    number < SHORTEST_CODE &&
    /^pass$|(secret|password|credential|cookie|key|signature)s$/i.test(key)
  );
}

/** A span's count and time, as `spent` has them under the span's name. */
const isTimeSpent = (value: object): boolean =>
  Object.keys(value).join() === 'count,ms' && Object.values(value).every(Number.isFinite);

const ASSET_FIELDS = wordSet('symbol name decimals address chain chainId network amount balance');

/** A currency, as in `token: { symbol: 'USDC', decimals: 6 }`. */
const isAsset = (key: string, value: object): boolean =>
  /token$/i.test(key) &&
  'symbol' in value &&
  Object.keys(value).every((name) => ASSET_FIELDS.has(name));

/** Values that are no secret, although their key may name one. */
export function isHarmlessValue(key: string, value: unknown): boolean {
  if (value === undefined || value === null || typeof value === 'boolean') return true;
  if (typeof value !== 'string') {
    if (typeof value === 'number') return isQuantity(key, value);
    if (typeof value === 'object' && (isTimeSpent(value) || isAsset(key, value))) return true;
    // Counts, as language models report them.
    return /^tokens$/i.test(key) && !Array.isArray(value);
  }
  if (key === 'PWD' || key === 'pwd') return /^(\/[\w.]|\/$|[A-Z]:\\)/.test(value);
  return key === 'credentials' && /^(include|omit|same-origin)$/.test(value);
}

/** In a query string, some everyday words name secrets too. */
export const QUERY_NAMES = wordSet('code key session sid sig ticket');
