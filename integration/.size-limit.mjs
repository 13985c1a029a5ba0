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

// Each limit is an alarm, about 10% above the measured size. Raise it with a change that is worth its bytes.
export default [
  budget("Instant", "2.25 KB", { [built("core")]: "{ Instant }" }),
  budget("Instant, Duration, add and between", "3.9 KB", {
    [built("core")]: "{ Instant }",
    [built("duration")]: "{ Duration, add, between }",
  }),
  budget("Instant and startOf", "3.9 KB", { [built("core")]: "{ Instant }", [built("civil")]: "{ startOf }" }),
  { ...budget("all of locale, less what it imports", "3.2 KB", { [built("locale")]: "*" }), ignore: ["@gotime/*"] },
  budget("compat-go's Now, Parse, ParseDuration and Time", "16.2 KB", {
    [built("compat-go")]: "{ Now, Parse, ParseDuration }",
  }),
  budget("all of compat-go, with every zone", "51 KB", { [built("compat-go")]: "*" }),
];
