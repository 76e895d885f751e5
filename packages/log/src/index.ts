import logger from './core.js';
import { equip } from './equip.js';

export type { Level, Topic } from '@emojilog/topics';
export type { Entry, Output } from './entry.js';
export type { Logger } from './logger.js';

equip();

export default logger;
