const pino = require('emojilog/pino');

module.exports = pino;
// Node finds the names for `import { … } from 'pino'` by reading these lines.
module.exports.default = pino;
module.exports.pino = pino;
module.exports.destination = pino.destination;
module.exports.levels = pino.levels;
module.exports.multistream = pino.multistream;
module.exports.stdSerializers = pino.stdSerializers;
module.exports.stdTimeFunctions = pino.stdTimeFunctions;
module.exports.symbols = pino.symbols;
module.exports.transport = pino.transport;
module.exports.version = pino.version;
