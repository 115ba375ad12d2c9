module.exports = {
  name: 'python_ideas',
  // A getter, so that the package can be imported where the addon could not be built.
  get language() {
    return require('./addon.cjs').language;
  },
  nodeTypeInfo: require('../../src/node-types.json'),
};
