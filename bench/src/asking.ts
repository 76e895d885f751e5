// The viewer's questions, beside awk and DuckDB, and at ten times the size.
import fs from 'node:fs';
import type { Race } from './measure.ts';
import { generated, OURS, timing } from './viewing.ts';

/** So many requests make 280 MB: with one line each, and with four. */
const REQUESTS = 680_000;
const SPLIT_REQUESTS = 372_000;
const ASK = `${OURS} -f json`;
const P95 = "--by route --measure 'count,p95(responseTime)'";
const P95_OF_REQUESTS = "--requests --by route --measure 'count,p95(ms)'";

/** Each with what so many lines of its answer must have. */
const QUESTIONS = {
  p95: [P95, '"route"', 12],
  fields: ['--fields', '"res.statusCode"', 1],
  why: ["--why 'res.statusCode>=500'", 'route=/pay and build=..2.4.0..",', 1],
} as const;

const asked = (
  [flags, pattern, count]: readonly [string, string, number],
  file: string,
  factor?: number,
) => timing(`${ASK} ${flags} "${file}"`, pattern, count, factor);

const race = (label: string, ours: Race['ours'], peer: string, theirs: Race['theirs']): Race => ({
  label,
  ours,
  peer,
  theirs,
  unit: 'ms',
});

export async function asking(): Promise<Race[]> {
  const json = await generated(`requests.js ${REQUESTS}`);
  const access = await generated('text-logs.js access 1320000');
  const hadoop = await generated('text-logs.js hadoop 1000000');
  const onJson = asked(
    ['--by route', '"route"', 12],
    json,
    fs.statSync(hadoop).size / fs.statSync(json).size,
  );
  const duckdb = timing(`node dist/duckdb.js by "${json}"`, '"route"', 12);
  return [
    race(
      '`--by status` on an access log of 170 MB',
      asked(['--by status', 'status', 5], access),
      'mawk',
      timing(`mawk '{ n[$9]++ } END { for (s in n) print s, n[s] }' "${access}"`, '^[0-9]{3} ', 5),
    ),
    race(
      "`--by ns` on 170 MB like Hadoop's log",
      asked(['--by ns', 'Part', 12], hadoop),
      '`--by` on as much JSON',
      onJson,
    ),
    race(
      "`--by 'pattern(msg)'` on it",
      asked(["--by 'pattern(msg)'", 'pattern', 6], hadoop),
      '`--by` on as much JSON',
      onJson,
    ),
    race('count and p95 by route, on 280 MB of JSON', asked(QUESTIONS.p95, json), 'DuckDB', duckdb),
    race(
      '`--fields` on it',
      asked(QUESTIONS.fields, json),
      "DuckDB's `SUMMARIZE`",
      timing(`node dist/duckdb.js summarize "${json}"`, '"column_name":"route"', 1),
    ),
    race('`--why` on it', asked(QUESTIONS.why, json), "DuckDB's count and p95", duckdb),
  ];
}

export async function joining(): Promise<Race[]> {
  const file = await generated(`requests.js ${SPLIT_REQUESTS} lines`);
  const joined = asked([P95_OF_REQUESTS, '"route"', 12], file);
  const why = asked(['--requests --why failed', 'route=/pay and build=..2.4.0..",', 1], file);
  return [
    race(
      'p95 by route with `--requests`, on 280 MB',
      joined,
      'the same over lines',
      asked([P95, '"route"', 13], file),
    ),
    race(
      'the same',
      joined,
      'DuckDB, grouping by id first',
      timing(`node dist/duckdb.js requests "${file}"`, '"route"', 12),
    ),
    race(
      '`--diagnose` on it',
      asked(['--diagnose', '"kind":"failures"', 1], file),
      '`--requests --why`',
      why,
    ),
  ].map((one) => ({ ...one, pairs: 5 }));
}

export async function scale(): Promise<Race[]> {
  const files = async (...args: string[]) => [
    await generated(`requests.js ${args[0]}`),
    await generated(`requests.js ${args[1]}`),
  ];
  const atTenTimes = (
    label: string,
    question: readonly [string, string, number],
    [small, large]: string[],
  ): Race => ({
    ...race(label, asked(question, large), 'ten times 280 MB', asked(question, small, 10)),
    pairs: 1,
  });
  const json = await files(`${REQUESTS}`, `${REQUESTS * 10}`);
  const lines = await files(`${SPLIT_REQUESTS} lines`, `${SPLIT_REQUESTS * 10} lines`);
  return [
    atTenTimes('count and p95 by route', QUESTIONS.p95, json),
    atTenTimes('`--fields`', QUESTIONS.fields, json),
    atTenTimes('`--why`', QUESTIONS.why, json),
    atTenTimes('p95 by route with `--requests`', [P95_OF_REQUESTS, '"route"', 12], lines),
    atTenTimes('`--diagnose`', ['--diagnose', '"kind":"failures"', 1], lines),
  ];
}
