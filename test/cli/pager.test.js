// Real programs' output, and the command in a real terminal.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { entry, linesOf, ndjsonOf, upTo } from '../support/entries.js';
import { EMOJILOG, folder, need } from '../support/process.js';

describe('in tmux', () => {
  const LONG = ndjsonOf(
    ...upTo(100).map((i) => entry({ msg: `m${i}`, data: { pad: 'x'.repeat(100), end: 'right' } })),
  );

  function terminal(context, line) {
    const cwd = folder({ long: `${LONG}plain\n`, short: ndjsonOf(entry({ msg: 'only' })) });
    const program = need(context, 'tmux');
    need(context, 'less');
    const env = { ...process.env, PAGER: undefined, LESS: undefined, LANG: 'C.UTF-8' };
    const tmux = (...args) =>
      execFileSync(program, ['-u', '-S', `${cwd}/socket`, '-f', '/dev/null', ...args], {
        cwd,
        env,
        encoding: 'utf8',
      });
    tmux('new-session', '-d', '-x', '80', '-y', '24', `${line}; echo "ended $?"; cat`);
    onTestFinished(() => void tmux('kill-server'));
    return {
      cwd,
      press: (...keys) => tmux('send-keys', ...keys),
      screen: () => tmux('capture-pane', '-p'),
    };
  }

  test('a long file goes to the pager, where lines scroll sideways, and notices wait for its end', async (context) => {
    const { press, screen } = terminal(context, `${EMOJILOG} --level info long`);
    await expect.poll(screen).toMatch(/2017-02-09 ──\n.* m0 .*\n.* m1 /);
    expect(screen()).not.toMatch(/right|left out|ended/);
    press('Right', 'Right');
    await expect.poll(screen).toContain('right');
    press('q');
    await expect.poll(screen).toMatch(/left out 1 line[\s\S]*ended 0/);
  });

  test.for([
    ['a short file', `${EMOJILOG} short`],
    ['--no-pager', `${EMOJILOG} --no-pager long`],
    ['a pipe', `cat long | ${EMOJILOG}`],
    ['a pager that is not there', `PAGER=nowhere ${EMOJILOG} long`],
  ])('%s is printed straight', async ([, line], context) => {
    await expect.poll(terminal(context, line).screen).toMatch(/(only|plain)\n(.*\n)?ended 0/);
  });

  test('a time that the log does not reach is pointed out', async (context) => {
    await expect
      .poll(terminal(context, `${EMOJILOG} --since 1h short`).screen)
      .toMatch(/nothing matches in that time[\s\S]*2017-02/);
  });

  test('PAGER is used', async (context) => {
    const { cwd, screen } = terminal(context, `PAGER='cat > paged' ${EMOJILOG} long`);
    await expect.poll(screen).toContain('ended 0');
    expect(linesOf(fs.readFileSync(`${cwd}/paged`, 'utf8'))).toHaveLength(102);
  });
});
