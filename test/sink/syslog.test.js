import fs from 'node:fs';
import logger from 'emojilog';
import { syslog } from 'emojilog/sink';
import { expect, onTestFinished, test } from 'vitest';
import { linesOf, notices, upTo } from '../support/entries.js';
import { app, folder, need, node, start } from '../support/process.js';
import { certificate, freePort } from '../support/server.js';

const log = logger('app');

/** Debian's rsyslog on loopback, writing the fields that it has parsed. */
async function rsyslog(context, protocol) {
  const program = need(context, 'rsyslogd');
  const [dir, port] = [folder({ out: '' }), await freePort()];
  const pem = protocol === 'tls' && certificate(context);
  const module = protocol === 'udp' ? 'imudp' : 'imtcp';
  fs.writeFileSync(
    `${dir}/conf`,
    `global(workDirectory="${dir}" ${pem ? `DefaultNetstreamDriverCAFile="${pem.cert}" DefaultNetstreamDriverCertFile="${pem.cert}" DefaultNetstreamDriverKeyFile="${pem.key}"` : ''})
    module(load="${module}" ${pem ? 'StreamDriver.Name="gtls" StreamDriver.Mode="1" StreamDriver.AuthMode="anon"' : ''})
    input(type="${module}" address="127.0.0.1" port="${port}" ${protocol === 'udp' ? 'rcvbufSize="1m"' : ''})
    template(name="t" type="string" string="%protocol-version% %pri-text% %hostname% %app-name% %msgid% %timereported:::date-rfc3339%\\t%msg%\\n")
    if $app-name == "my_shop" then action(type="omfile" file="${dir}/out" template="t")`,
  );
  let child;
  const server = {
    options: {
      protocol,
      host: '127.0.0.1',
      port,
      app: 'my shop',
      hostname: 'box',
      facility: 'local3',
      ...(pem && { tls: { ca: fs.readFileSync(pem.cert) } }),
    },
    start() {
      child = start(program, ['-n', '-f', `${dir}/conf`, '-i', `${dir}/pid`]);
    },
    stop: () => child.kill() && child.done,
    read: () =>
      linesOf(fs.readFileSync(`${dir}/out`, 'utf8').replace(/[^\n]+$/, ''))
        .map((line) => line.split('\t'))
        .map(([head, json]) => ({ head, ...JSON.parse(json) })),
  };
  server.start();
  return server;
}

function open(options) {
  const sink = logger.pipe(syslog({ backoff: 20, maxBackoff: 100, ...options }));
  onTestFinished(() => void sink.destroy());
}

test.for(['udp', 'tcp', 'tls'])(
  '%s: rsyslog parses the messages, and a restart loses none',
  async (protocol, context) => {
    const problems = notices();
    const server = await rsyslog(context, protocol);
    open(server.options);
    log.error('é\n<0>1 forged', { long: 'x'.repeat(50_000), after: 1 });
    await logger.flush();
    await expect.poll(server.read).not.toEqual([]);
    const [first] = server.read();
    expect(first).toMatchObject({
      head: `1 local3.err box my_shop error ${new Date(first.ts).toISOString()}`,
      msg: 'é\n<0>1 forged',
      data: { long: expect.stringMatching(/x\[Cut: too large\]$/), after: 1 },
    });

    await server.stop();
    const before = problems.length;
    for (const i of upTo(300)) log.ok({ i });
    await expect.poll(() => problems.length).toBeGreaterThan(before);
    server.start();
    await logger.flush();
    await expect
      .poll(() =>
        [...new Set(server.read().flatMap(({ data }) => data.i ?? []))].sort((a, b) => a - b),
      )
      .toEqual(upTo(300));
  },
);

test('a server that is not trusted gets nothing', async (context) => {
  const problems = notices();
  const server = await rsyslog(context, 'tls');
  await expect
    .poll(async () => {
      problems.length = 0;
      open({ ...server.options, tls: undefined, retries: 0 });
      log.ok();
      await logger.flush();
      return problems.join();
    })
    .toMatch(/self.signed/);
  expect(server.read()).toEqual([]);
});

test.for(['udp', 'tcp'])(
  '%s: a program delivers at its end, and the connection does not hold it',
  async (protocol, context) => {
    const server = await rsyslog(context, protocol);
    expect(
      (
        await node(
          app(
            `import { syslog } from 'emojilog/sink'; logger.pipe(syslog(${JSON.stringify(server.options)})); log.ok('bye');`,
          ),
        )
      ).code,
    ).toBe(0);
    await expect.poll(() => server.read()[0]?.msg).toBe('bye');
  },
);

test('bad options fail at once', () => {
  for (const options of [{ protocol: 'http' }, { port: 0 }, { facility: 'local9' }, { tls: {} }])
    expect(() => syslog(options)).toThrow(TypeError);
});
