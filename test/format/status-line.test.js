import { execFileSync } from 'node:child_process';
import { describe, expect, onTestFinished, test } from 'vitest';
import { app, NODE, need, node } from '../support/process.js';

describe('the status line', () => {
  const PROGRAM = `import { statusLine } from 'emojilog/format/status';
    const status = logger.pipe(new FancyFormat({ ts: false })).pipe(statusLine(process.stdout));
    status.set('first'); log.ok('one'); status.set('second\\n' + 'long '.repeat(20)); status.set('second\\n' + 'long '.repeat(20)); log.ok('two');`;

  test('is plain text off a terminal', async () => {
    expect((await node(app(PROGRAM))).out).toBe(
      `first\n✅ app one\nsecond\\n${'long '.repeat(20)}\n✅ app two\n`,
    );
  });

  test('spins below the entries on a terminal, and is gone at the end', async (context) => {
    const program = need(context, 'tmux');
    const dir = app(`${PROGRAM} process.stdin.once('data', () => process.exit(0));`);
    const tmux = (...args) =>
      execFileSync(program, ['-u', '-S', `${dir}/socket`, ...args], {
        encoding: 'utf8',
        env: { ...process.env, LC_ALL: 'C.UTF-8' },
      }).trimEnd();
    tmux(
      'new-session',
      '-d',
      '-x',
      '30',
      '-y',
      '8',
      '-c',
      dir,
      `stty -echo; ${NODE} app.mjs; echo end; sleep 60`,
    );
    onTestFinished(() => void tmux('kill-server'));
    const screen = () => tmux('capture-pane', '-p');
    await expect
      .poll(screen)
      .toMatch(/^✅ app one\n✅ app two\n[⠀-⣿] second\\nlong long long lon…$/);
    await expect.poll(screen).not.toBe(screen());
    tmux('send-keys', 'Enter');
    await expect.poll(screen).toBe('✅ app one\n✅ app two\nend');
  });
});
