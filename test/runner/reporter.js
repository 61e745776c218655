const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Ends the run with one line of counts for each browser. */
export function countsReporter() {
  let sessions;
  return {
    onTestRunFinished(run) {
      ({ sessions } = run);
    },
    stop() {
      for (const name of new Set(sessions?.map(({ browser }) => browser.name))) {
        const own = sessions.filter(({ browser }) => browser.name === name);
        const tests = own.flatMap(({ testResults }) => testsIn(testResults));
        const passed = tests.filter((test) => test.passed).length;
        const skipped = tests.filter((test) => test.skipped).length;
        const failed =
          tests.filter((test) => test.error).length + own.filter(({ errors }) => errors.length > 0).length;
        console.log(`${name}: ${passed} passed, ${failed} failed, ${skipped} skipped`);
      }
    },
  };
}
