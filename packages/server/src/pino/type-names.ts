// biome-ignore-all lint/suspicious/noExplicitAny: code that was written for pino reads these without casts
// Types that pino exports, and that our own code has no use for.

import type { IncomingMessage, ServerResponse } from 'node:http';
import type { METADATA } from './symbols.js';
import type { DestinationStream, LevelName, PinoLogger, TransportTarget } from './types.js';

export type LevelChangeEventListener<Custom extends string, Only extends boolean> = (
  level: LevelName,
  value: number,
  levelBefore: LevelName,
  valueBefore: number,
  logger: PinoLogger<Custom, Only>,
) => void;

export interface RedactOptions {
  paths: string[];
  censor?: string | ((value: any, path: string[]) => unknown);
  remove?: boolean;
}

export interface SerializedError {
  type: string;
  message: string;
  stack: string;
  raw: Error;
  cause?: never;
  [key: string]: any;
}

export interface SerializedRequest {
  id: string | undefined;
  method: string;
  url: string;
  headers: Record<string, string>;
  remoteAddress: string;
  remotePort: number;
  params: Record<string, string>;
  query: Record<string, string>;
  raw: IncomingMessage;
}

export interface SerializedResponse {
  statusCode: number;
  headers: Record<string, string>;
  raw: ServerResponse;
}

interface Metadata {
  [METADATA]: true;
  lastLevel: number;
  lastTime: string;
  lastMsg: string;
  lastObj: object;
  lastLogger: PinoLogger;
}

export type DestinationStreamWithMetadata = DestinationStream & ({ [METADATA]?: false } | Metadata);

export interface TransportBaseOptions<Options> {
  options?: Options;
  worker?: object;
}

export interface TransportSingleOptions<Options> extends TransportBaseOptions<Options> {
  target: string;
}

export interface TransportPipelineOptions<Options> extends TransportBaseOptions<Options> {
  pipeline: TransportSingleOptions<Options>[];
  level?: LevelName;
}

export interface TransportMultiOptions<Options> extends TransportBaseOptions<Options> {
  targets: readonly (TransportTarget<Options> | TransportPipelineOptions<Options>)[];
  levels?: Record<string, number>;
  dedupe?: boolean;
}
