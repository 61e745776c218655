/** Answers for each module of src/ with its twin in dist/, so that the tests run against what ships. */
export function serveBuilt(context, next) {
  const [, module] = /^\/src\/(.+)\.[jt]s$/.exec(context.path) ?? [];
  if (!module) return next();
  context.type = 'js';
  context.body = `export * from '/dist/${module}.js';`;
}
