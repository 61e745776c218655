export default {
  testEnvironment: 'jsdom', // or '@happy-dom/jest-environment'
  setupFiles: ['bare-elements/testing'],
  transform: {
    '\\.js$': ['babel-jest', { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }],
  },
  transformIgnorePatterns: [
    '/node_modules/(?!(bare-elements|lit|lit-html|lit-element|@lit|@lit-labs|signal-polyfill)/)',
  ],
};
