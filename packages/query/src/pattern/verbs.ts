// `worker started`, `worker stopped` and `worker failed` are three events, and must not become `worker *`.
// One word's spelling cannot tell a verb from a name such as `billing` or `Jared`. Its place in the
// sentence and the other words that take that place can.

const PAST = /^[A-Za-z][a-z]{2,}ed[.:]?$/;
const PROGRESSIVE = /^[A-Za-z][a-z]{2,}ing[.:]?$/;
const PREPOSITION = /^(?:at|by|for|from|in|into|of|on|to|via|with)$/i;

/** Whether the words that take one place of a message are its verbs. */
export function areVerbs(words: string[], tokens: string[], place: number): boolean {
  const isNamed =
    /^[="']$/.test(tokens[place - 1] ?? '') || PREPOSITION.test(tokens[place - 2] ?? '');
  if (isNamed || PAST.test(tokens[place + 2] ?? '')) return false;
  const inflected = words.filter((word) => PAST.test(word) || PROGRESSIVE.test(word));
  // Beside `started` and `failed` there may be a `done`. Few names are in small letters and end like those.
  const surely = inflected.filter((word) => PAST.test(word) && /^[a-z]/.test(word));
  return inflected.length === words.length || surely.length >= words.length / 2;
}
