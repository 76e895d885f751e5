import { characters, type Scan } from '../scan.js';

/** With no `/`, so that a run stops before the next URL. */
const IN_AUTHORITY = characters(/[^\s/"<>]/);
const LONGEST_PASSWORD_WITH_SLASH = /(?:(?!:\/\/)[^\s@"<>]){1,256}@/y;
const PORT = /\d{1,5}(?:[/?#]|$)/y;
/** Those who log in with a token alone put these in the password's place. */
const NO_PASSWORD = /^(x-oauth-basic|x)?$/;

/** At `://`. Masks the password, or a token that stands for the whole login. */
export function inUrlLogin(scan: Scan, at: number): number {
  const { text } = scan;
  if (!text.startsWith('://', at)) return 0;
  const start = at + '://'.length;
  const isWeb = /(?:http|ws)s?$/i.test(scan.before(at, 5));
  const authority = text.slice(start, scan.run(IN_AUTHORITY, start));
  const user = /^[^:?#@[]*(?:@[^:?#@/]*(?=:[^\d].*@))?/.exec(authority.slice(0, 512))?.[0] ?? '';
  const userEnd = start + user.length;
  if (text[userEnd] === '@') {
    const isToken = isWeb ? user !== 'git' : user.length >= 20;
    return isToken ? scan.hide(start, userEnd) : start;
  }
  if (text[userEnd] !== ':') return start;
  if (scan.match(isWeb ? PORT : /\d{1,5}(?:\/[\w-]{0,64})?(?:\?|$)/y, userEnd + 1)) return start;
  // Passwords hold unescaped `@` and `/`.
  const lastAt = authority.replace(/(@[\w.:-]+)\?[\w-]+=.*/, '$1').lastIndexOf('@');
  const end =
    lastAt > user.length ? start + lastAt : scan.skip(LONGEST_PASSWORD_WITH_SLASH, userEnd + 1) - 1;
  if (end <= userEnd) return start;
  return scan.hide(
    isWeb && NO_PASSWORD.test(text.slice(userEnd + 1, end)) ? start : userEnd + 1,
    end,
  );
}

/** Go's MySQL driver writes `@tcp(host)` or `@/db`; others leave out just the scheme. */
const BARE_LOGIN =
  /:(?:[^\s"'=]{1,128}(?=@(?:tcp[46]?|unix|cloudsql)?\()|[^\s"'=@/:]{1,128}(?=@(?:[\w.-]{1,128}:\d{2,5})?\/\w))/y;

/** At the colon of `user:password@`, in an address that has no scheme. */
export function inBareLogin(scan: Scan, at: number): number {
  const end = scan.skip(BARE_LOGIN, at);
  return end > at && /\w$/.test(scan.before(at, 1)) ? scan.hide(at + 1, end) : 0;
}
