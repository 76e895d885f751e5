// After `token:` or `bearer`, a sentence may go on with the cause of a failure. That has to stay.
import { type KeyKind, wordSet } from './keys.js';
import type { Scan } from './scan.js';

const FAILURES =
  wordSet(`aborted absent bad blank cannot closed connection corrupt corrupted denied empty error exceeded
  expired fail failed failure forbidden illegal incorrect insufficient invalid malformed mismatch missing no none not
  permission refused rejected required revoked timed timeout too unable unauthorized unavailable undefined
  unexpected unknown unreachable unset unsupported wrong`);

const SENTENCE_WORDS =
  wordSet(`a an and are argument auth authentication authorization but can could credentials does
  flag for from has have header in is it jwt may must of on option or realm scheme should the to token tokens was were will with`);

const PLAIN_WORD = /[A-Za-z][a-z]{0,15}(?=$|\s|[.,;:!)'"](?:\s|$))/y;
/** `ECONNREFUSED`, `ERR_TLS_X`, `TypeError`, and OAuth's `invalid_grant`. */
const ERROR_NAME =
  /(?:E(?:CONN|NO|AI_|ACCES|PERM|PIPE|EXIST|TIMEDOUT|HOST|NET|ADDR|ISDIR|MFILE|INVAL|AGAIN|BUSY|PROTO|ROFS|OF|RR_)[A-Z_]{0,40}|[A-Za-z]{0,40}(?:Error|Exception)|(?:invalid|unauthorized|access|unsupported|expired)_[a-z_]{1,30})(?![\w-])/y;
const STATUS = /(?:HTTP )?[45]\d\d(?![\w-])/y;
/** The secret's name is the object of something that failed, as in `could not refresh the token`. */
const FAILED_ACTION =
  /\b(?:fail(?:ed|ure) (?:to|while|when)|unable to|could ?n[o']t|can ?not|can't|error (?:while |when )?\w+ing)(?: (?!with |using |for )[a-z]+){0,4} $/i;
const LOOK_BACK = 60;
/** `auth: user 42 logged in` names the part of the program that speaks. */
const SUBSYSTEM = /(?:auth|jwt|csrf|otp|secrets|credentials|cookies): [A-Za-z][a-z]{1,15} \w/y;

/** Whether the word at `at` goes on with a sentence. `a` only does so before another word. */
export function isProse(scan: Scan, at: number): boolean {
  const word = scan.match(PLAIN_WORD, at)?.[0].toLowerCase();
  if (word === undefined) return false;
  return (
    FAILURES.has(word) ||
    (SENTENCE_WORDS.has(word) && (word.length > 1 || scan.text[at + 1] === ' '))
  );
}

/** Whether what stands at `at`, after a secret's name and a colon, tells what went wrong. */
export function isCause(scan: Scan, nameStart: number, at: number, kind: KeyKind): boolean {
  if (isProse(scan, at) || scan.match(ERROR_NAME, at)) return true;
  if (kind !== 'password' && scan.match(STATUS, at)) return true;
  const subsystem = scan.match(SUBSYSTEM, nameStart);
  // With a scheme such as `Bearer` passed over, `at` is not the first word.
  if (subsystem && scan.text[at - 2] === ':') return true;
  const words = scan.match(/[A-Za-z][a-z]{0,15}(?: [A-Za-z]{1,16}\b){1,3}/y, at)?.[0];
  if (!words) return false;
  const tellsOfFailure = words.split(' ').some((word) => FAILURES.has(word));
  const followsFailure = FAILED_ACTION.test(scan.before(nameStart, LOOK_BACK));
  // A password can be any words, so there it takes both signs.
  return kind === 'password' ? tellsOfFailure && followsFailure : tellsOfFailure || followsFailure;
}
