module.exports = require('emojilog/pino').symbols;
