// The viewer's questions on a request log, beside DuckDB, and at ten times the size.
import fs from 'node:fs';
import { inTurns, QUICK, run, SCRATCH, type Section } from './measure.ts';
import { view } from './viewing.ts';

const REQUESTS = QUICK ? 200_000 : 680_000;
const OURS = 'node --import ./dist/peak.js ../dist/cli/main.js -f json';
/** Each with what so many lines of its answer must have. */
const QUESTIONS: Record<string, [line: string, pattern: string, count: number]> = {
  by: [`${OURS} --by route --measure 'count,p95(responseTime)'`, '"route"', 12],
  duckdb: ['node dist/duckdb.js', '"route"', 12],
  patterns: [`${OURS} --by 'pattern(msg)'`, 'request errored for user #', 1],
  why: [`${OURS} --why 'res.statusCode>=500'`, 'route=/pay and build=..2.4.0..",', 1],
  fields: [`${OURS} --fields`, '"res.statusCode"', 1],
};

async function ask(names: string[], requests: number, runs?: number): Promise<Section[string]> {
  const file = `${SCRATCH}/requests.log`;
  await run(`node dist/requests.js ${requests} > "${file}"`);
  const inputMB = fs.statSync(file).size / 1e6;
  const figures = await inTurns(
    names,
    async (name) => {
      const [line, pattern, count] = QUESTIONS[name];
      return { ...(await view(`${line} "${file}"`, pattern, count)), inputMB };
    },
    runs,
  );
  fs.rmSync(file);
  return figures;
}

export async function asking(): Promise<Section> {
  return {
    1: await ask(Object.keys(QUESTIONS), REQUESTS),
    10: await ask(['by', 'patterns', 'why', 'fields'], REQUESTS * 10, 3),
  };
}
