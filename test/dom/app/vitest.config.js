export default {
  test: {
    environment: 'jsdom', // or 'happy-dom'
    setupFiles: ['bare-elements/testing'],
    globals: true,
  },
};
