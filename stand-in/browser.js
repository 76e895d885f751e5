module.exports = require('./pino.js');
