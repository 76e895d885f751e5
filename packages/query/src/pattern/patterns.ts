// The second step: among messages of the same length, a word is variable where it takes several values
// while all else is equal. It becomes `*`.
import type { Notice } from '@emojilog/reader';
import { wideHashOf } from '../fold/distinct.js';
import { counted } from '../value/show.js';
import { VALUE } from './mask.js';
import { areVerbs } from './verbs.js';

const ANY_WORD = '*';
/** Two messages that differ in one word are usually two events, such as `opened` and `closed`. */
const LEAST_VALUES = 3;
const MOST_ROUNDS = 4;
/** The most frequent messages are compared, up to this many characters in all. */
const MOST_CHARACTERS = 6_000_000;
/** Patterns that other messages are tried against, for each length. */
const MOST_TRIED = 200;

/** Words, and each sign that joins a name to its value or encloses one. */
const tokensOf = (text: string): string[] => text.split(/([ =,;()[\]{}"'|])/);
const signsOf = (tokens: string[]): string => tokens.filter((_, place) => place % 2).join('');
const isWord = (token: string): boolean => /\p{L}/u.test(token);

/** A request's method says what was asked for, so it is never a value. */
const canVary = (token: string): boolean =>
  token !== '' && !/^(?:GET|HEAD|POST|PUT|PATCH|DELETE|OPTIONS)$/.test(token);

const fitsWordForWord = (tokens: string[], pattern: string[]): boolean =>
  pattern.every(
    (token, i) => token === tokens[i] || (token === ANY_WORD && canVary(tokens[i] as string)),
  );

/** One `*` that stands between two fixed words may take two words, as a name does. */
function fits(tokens: string[], pattern: string[]): boolean {
  if (tokens.length === pattern.length) return fitsWordForWord(tokens, pattern);
  if (tokens.length !== pattern.length + 2) return false;
  const place = pattern.findIndex(
    (token, i) => token === ANY_WORD && tokens[i + 2] !== pattern[i + 2] && tokens[i + 1] === ' ',
  );
  return (
    place > 0 &&
    [pattern[place - 2], pattern[place + 2]].every((token = '') => isWord(token)) &&
    fitsWordForWord(tokens.toSpliced(place + 1, 2), pattern)
  );
}

/** Makes the test of whether a masked message has this pattern. */
export function patternTest(pattern: string): (masked: string) => boolean {
  const tokens = tokensOf(pattern);
  return tokens.includes(ANY_WORD)
    ? (masked) => fits(tokensOf(masked), tokens)
    : (masked) => masked === pattern;
}

interface Cluster {
  tokens: string[];
  members: string[];
  /** The sum of the hashes of its words, from which one word's can be taken without a look at the others. */
  hash: number;
}

/** Small enough for the sum of a thousand to be exact. */
const hashAt = (word: string, place: number): number => wideHashOf(`${place}${word}`) % 2 ** 43;

function clusterOf(tokens: string[], members: string[]): Cluster {
  let hash = 0;
  // Every second token is a sign. Those are the same in all messages that are compared.
  for (let place = 0; place < tokens.length; place += 2)
    hash += hashAt(tokens[place] as string, place);
  return { tokens, members, hash };
}

/** Whether the word at a place varies among messages that are otherwise the same. */
function varies(alike: Cluster[], place: number): boolean {
  const [{ tokens }] = alike as [Cluster];
  const values = alike.map((cluster) => cluster.tokens[place] as string);
  const fixed = tokens.filter((token, i) => i !== place && isWord(token)).length;
  if (alike.length < 2 || fixed < 1 || areVerbs(values, tokens, place)) return false;
  // Short messages differ in one word by chance, as `server started` and `server stopped` do.
  if (fixed < 2)
    return (
      alike.length >= 4 * LEAST_VALUES ||
      (alike.length >= LEAST_VALUES && tokens[place - 1] === '=')
    );
  return (
    alike.length >= LEAST_VALUES ||
    values.includes(ANY_WORD) ||
    (values.includes(VALUE) && fixed > 2)
  );
}

function mergeAt(clusters: Cluster[], place: number): Cluster[] {
  const byRest = new Map<number, Cluster[]>();
  const merged: Cluster[] = [];
  for (const cluster of clusters) {
    if (!canVary(cluster.tokens[place] as string)) merged.push(cluster);
    else {
      const rest = cluster.hash - hashAt(cluster.tokens[place] as string, place);
      if (!byRest.get(rest)?.push(cluster)) byRest.set(rest, [cluster]);
    }
  }
  for (const alike of byRest.values()) {
    if (varies(alike, place))
      merged.push(
        clusterOf(
          (alike[0] as Cluster).tokens.with(place, ANY_WORD),
          alike.flatMap(({ members }) => members),
        ),
      );
    else for (const cluster of alike) merged.push(cluster);
  }
  return merged;
}

/** A pattern takes in all that fits it, so that a filter for it selects the same entries. */
function absorb(clusters: Cluster[]): Cluster[] {
  const wildcards = ({ tokens }: Cluster): number =>
    tokens.filter((token) => token === ANY_WORD).length;
  const general = new Map<string, Cluster[]>();
  return clusters
    .sort(
      (a, b) =>
        a.tokens.length - b.tokens.length ||
        wildcards(b) - wildcards(a) ||
        b.members.length - a.members.length,
    )
    .filter((cluster) => {
      const { tokens, members } = cluster;
      const signs = signsOf(tokens).replaceAll(' ', '');
      const [key, keyOfShorter] = [tokens.length + signs, tokens.length - 2 + signs];
      const fitsIn = (wider: Cluster): boolean => fits(tokens, wider.tokens);
      const alike = general.get(key) ?? [];
      const wider = alike.find(fitsIn) ?? general.get(keyOfShorter)?.find(fitsIn);
      if (wider) for (const member of members) wider.members.push(member);
      else if (wildcards(cluster) && alike.length < MOST_TRIED)
        general.set(key, [...alike, cluster]);
      return !wider;
    });
}

function clustersOf(withSameSigns: Cluster[]): Cluster[] {
  let clusters = withSameSigns;
  const { length } = (clusters[0] as Cluster).tokens;
  for (
    let round = 0, before = 0;
    round < MOST_ROUNDS && before !== clusters.length && clusters.length > 1;
    round++
  ) {
    before = clusters.length;
    // Values tend to come late in a message. Every second token is a sign.
    for (let place = length - 1; place >= 0; place -= 2) clusters = mergeAt(clusters, place);
  }
  return clusters;
}

/** The pattern of each masked message. The most frequent come first, and the rarest may get none. */
export function patternsOf(masked: string[], notices: Notice[]): Map<string, string> {
  const all = [...new Set(masked)];
  let characters = 0;
  const compared = all.filter((text) => {
    characters += text.length;
    return characters <= MOST_CHARACTERS;
  });
  if (compared.length < all.length)
    notices.push({
      code: 'approximate',
      message: `there are too many different messages to compare, so only numbers and ids are masked in the ${counted(all.length - compared.length, 'rarest one')}`,
    });
  const bySigns = new Map<string, Cluster[]>();
  for (const text of compared.sort()) {
    const cluster = clusterOf(tokensOf(text), [text]);
    const signs = signsOf(cluster.tokens);
    if (!bySigns.get(signs)?.push(cluster)) bySigns.set(signs, [cluster]);
  }
  const patterns = new Map<string, string>();
  for (const { tokens, members } of absorb([...bySigns.values()].flatMap(clustersOf))) {
    const pattern = tokens.join('');
    for (const member of members) patterns.set(member, pattern);
  }
  return patterns;
}
