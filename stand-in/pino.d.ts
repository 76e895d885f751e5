import pino = require('emojilog/pino');

export = pino;
