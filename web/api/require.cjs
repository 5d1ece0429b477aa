// require() gets the very module that import gets, so a program never holds two LuachErrors.
module.exports = require('./generated/node.js');
