import logger from '@emojilog/log';
import {
  host,
  noticeUnknownOptions,
  type Output,
  report,
  setGlobalPart,
  setRules,
  state,
} from '@emojilog/log/internal';
import { redact } from '@emojilog/transform/internal';
import { file } from '../file/index.js';
import { joinOutputs } from './outputs.js';
import {
  checkedRules,
  isServerless,
  readFormat,
  readLevel,
  rulesIn,
  SETUP_OPTIONS,
  type SetupOptions,
  setting,
} from './settings.js';

const MASKING_IS_GONE =
  'logger.pipe() has replaced the output of setup(), and its masking too: setup({ outputs }) keeps that';

/** Undoes what the last call of `setup()` made. */
let undo: (() => void)[] = [];

function reloadOnHangUp(load: () => void): void {
  function reload(): void {
    try {
      load();
    } catch (error) {
      report('the old filter rules stay', error);
    }
  }
  host?.on('SIGHUP', reload);
  undo.push(() => host?.off('SIGHUP', reload));
}

/** The output that most apps need: secrets masked, fancy on a terminal, JSON elsewhere. */
export function setup(options: SetupOptions = {}): void {
  noticeUnknownOptions('setup()', options, SETUP_OPTIONS);
  const { filterFile, secrets, overflow, maxBuffer } = options;
  const level = setting('level', options, readLevel);
  const fixedRules = setting('filter', options, checkedRules);
  const allRules = (): string =>
    [fixedRules, filterFile && rulesIn(filterFile)].filter(Boolean).join(',');
  const rules = allRules();
  const format = setting('format', options, readFormat);
  const stages = [
    ...(options.redact && (options.redact as string[]).length !== 0
      ? [redact(options.redact)]
      : []),
    ...(secrets === false ? [] : [redact.secrets(secrets)]),
  ];
  const ownFile = setting('file', options, (path) => file(path, options.fileOptions));
  const outputs = Object.entries(options.outputs ?? {});
  if (ownFile) outputs.push([ownFile.path, ownFile]);
  const output = joinOutputs(outputs, {
    format,
    sync: options.sync || isServerless(),
    overflow,
    maxBuffer,
  });

  state.ifReplaced = undefined;
  logger.pipe(
    stages.reduceRight<Output>((next, stage) => {
      stage.pipe(next as unknown as NodeJS.WritableStream);
      return stage;
    }, output),
  );
  if (stages.length) state.ifReplaced = MASKING_IS_GONE;
  if (level || rules || filterFile) setRules(rules, level);
  setGlobalPart(
    'process',
    options.processInfo && host
      ? { pid: host.pid, hostname: host.getBuiltinModule('node:os').hostname() }
      : undefined,
  );

  for (const step of undo) step();
  undo = [() => ownFile?.destroy()];
  if (filterFile) reloadOnHangUp(() => setRules(allRules(), level));
}
