// The viewer on wrapped, merged, masked and text logs, each beside the same work on bare JSON.
import fs from 'node:fs';
import { inTurns, run, type Section } from './measure.ts';
import { COUNT, linesWith, OURS, sample, view } from './viewing.ts';

const ENTRIES = COUNT * 2;
const HAS_ID = '[0-9a-f]{8}-[0-9a-f]{4}-4';

export async function inputs(): Promise<Section> {
  const bare = await sample('pino', ENTRIES);
  const files: Record<string, string> = { bare };
  for (const form of ['docker', 'compose', 'cri', 'text', 'odd', 'even']) {
    files[form] = `${bare}.${form}`;
    // Text lines are about half as long, so that file has each of them twice.
    const input = `"${bare}" `.repeat(form === 'text' ? 2 : 1);
    await run(`cat ${input} | node dist/wrapped.js ${form} > "${files[form]}"`);
  }
  const errors = linesWith('"level":50', bare);
  const [slow, upstream] = ['slow', 'upstream'].map((word) => linesWith(word, bare));
  const on = (form: string, line: string, count: number) => ({
    line: `${line} "${files[form]}"`,
    count,
    inputMB: fs.statSync(files[form]).size / 1e6,
  });
  const level = (form: string) =>
    on(form, `${OURS} --raw --level error`, errors * (form === 'text' ? 2 : 1));
  const rows: Record<string, ReturnType<typeof on>> = {
    ...Object.fromEntries(
      ['bare', 'docker', 'compose', 'cri', 'text'].map((form) => [form, level(form)]),
    ),
    merge: on('even', `${OURS} --raw --level error --merge "${files.odd}"`, errors),
    shown: on('bare', `${OURS} --color`, ENTRIES),
    shownMerged: on('even', `${OURS} --color --merge "${files.odd}"`, ENTRIES),
    masked: on('bare', `${OURS} --color --redact-secrets`, ENTRIES),
    grep: on('bare', `${OURS} --raw --grep slow`, slow),
    ripgrep: on('bare', 'rg slow', slow),
    grepOften: on('bare', `${OURS} --raw --grep upstream`, upstream),
    ripgrepOften: on('bare', 'rg upstream', upstream),
    jq: on('bare', `jq -c 'select(.level >= 50)'`, errors),
  };
  return {
    all: await inTurns(Object.keys(rows), async (name) => {
      const { line, count, inputMB } = rows[name];
      return { ...(await view(line, HAS_ID, count)), inputMB };
    }),
  };
}
