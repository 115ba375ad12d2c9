const { readFileSync } = require('node:fs');
const path = require('node:path');

/** @param {string} name */
const readQuery = (name) =>
  readFileSync(path.join(__dirname, '../../queries', `${name}.scm`), 'utf8');

module.exports = {
  name: 'python_ideas',
  // A getter, so that the package can be imported where the addon could not be built.
  get language() {
    return require('./addon.cjs').language;
  },
  nodeTypeInfo: require('../../src/node-types.json'),
  get HIGHLIGHTS_QUERY() {
    return readQuery('highlights');
  },
  get INJECTIONS_QUERY() {
    return readQuery('injections');
  },
  get LOCALS_QUERY() {
    return readQuery('locals');
  },
  get TAGS_QUERY() {
    return readQuery('tags');
  },
};
