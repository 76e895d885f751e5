import type { Transform } from 'node:stream';
import { checkTopic, type Entry, isRecord } from '@emojilog/log/internal';
import type { SecretsOptions } from '@emojilog/secrets';
import type { Topic } from '@emojilog/topics';
import { chain } from '../chain.js';
import { rewrite } from '../rewrite.js';
import { Stage } from '../stage.js';
import { pathGuide } from './path-guide.js';
import { SecretsStage } from './secrets.js';

type PathsByTopic = { [topic in Topic | '*']?: readonly string[] };
/** As pino spells it. */
type PathsWithCensor = { paths: readonly string[]; censor?: string };
export type RedactValue = string | readonly string[] | PathsByTopic | PathsWithCensor;
type Paths = string[] | [RedactValue];

function censorOf({ paths: _paths, censor, ...others }: PathsWithCensor): string | undefined {
  const [refused] = Object.entries(others).find(([, value]) => value) ?? [];
  if (refused === undefined && (censor === undefined || typeof censor === 'string')) return censor;
  throw new TypeError(
    `redact() cannot honour "${refused ?? 'censor'}": it takes paths and a text as censor, and emojilog/pino takes the rest`,
  );
}

/** Makes the function that masks these paths in an entry's data. */
export function pathsStep(paths: Paths): (entry: Entry) => Entry {
  if (!paths.length) throw new TypeError('redact() needs a path; redact.secrets() needs none');
  const [given] = paths;
  const spelled =
    isRecord(given) && 'paths' in given ? (given as unknown as PathsWithCensor) : undefined;
  const censor = spelled && censorOf(spelled);
  const first = spelled ? { '*': spelled.paths } : given;
  const byTopic =
    typeof first === 'object' && first && !Array.isArray(first) && paths.length === 1
      ? first
      : { '*': paths.flat() };
  const guides = new Map(
    Object.entries(byTopic).map(([topic, list]) => {
      if (topic !== '*') checkTopic(topic);
      return [topic, pathGuide([list].flat() as string[], censor)];
    }),
  );
  const otherwise = guides.get('*');
  guides.delete('*');
  return (entry) => {
    const guide = guides.size ? (guides.get(entry.topic) ?? otherwise) : otherwise;
    if (!guide || entry.data === undefined) return entry;
    const data = rewrite(entry.data, guide);
    return data === entry.data ? entry : { ...entry, data };
  };
}

/** Masks the given paths in each entry's data; or, given an object, paths by topic. */
export function redact(...paths: Paths): Transform {
  return new Stage('redact', pathsStep(paths));
}

/** The same, for the entries of one namespace and its children. */
redact.ns = (ns: string, ...paths: Paths): Transform => {
  const step = pathsStep(paths);
  const parent = `${ns} `;
  return new Stage('redact', (entry) =>
    entry.ns === ns || entry.ns?.startsWith(parent) ? step(entry) : entry,
  );
};

/** Several redactions as one stream. */
redact.all = (...streams: Transform[]): Transform => chain(...streams);

/** Masks well-known secret keys at any depth, and secrets inside any string. */
redact.secrets = (options?: SecretsOptions): Transform => new SecretsStage(options);
