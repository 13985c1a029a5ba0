const built = (name) => `../packages/${name}/dist/index.js`;

/** A bundle for the browser, minified and gzipped, of these imports from the built packages. */
const budget = (name, limit, imports) => ({
  name,
  limit,
  import: imports,
  gzip: true,
  // The workspace's tsconfig would lead from one package to the sources of the next.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
});

export default [
  budget("Instant", "2 KB", { [built("core")]: "{ Instant }" }),
  budget("Instant, Duration, add and between", "4.5 KB", {
    [built("core")]: "{ Instant }",
    [built("duration")]: "{ Duration, add, between }",
  }),
  budget("Instant and startOf", "4.5 KB", { [built("core")]: "{ Instant }", [built("civil")]: "{ startOf }" }),
  { ...budget("all of locale, less what it imports", "3 KB", { [built("locale")]: "*" }), ignore: ["@gotime/*"] },
  budget("compat-go's Now, Parse, ParseDuration and Time", "14 KB", {
    [built("compat-go")]: "{ Now, Parse, ParseDuration }",
  }),
  budget("all of compat-go, with every zone", "47 KB", { [built("compat-go")]: "*" }),
];
