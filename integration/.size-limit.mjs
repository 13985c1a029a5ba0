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

// Each limit is an alarm, about 10% above the measured size. Raise it with a change that is worth its bytes, but never
// past these ceilings: 2,800 bytes for Instant, 5,000 with Duration, 18,000 for compat-go, and 52,000 with its zones.
export default [
  budget("Instant", "2800 B", { [built("core")]: "{ Instant }" }),
  budget("Instant, Duration, add and between", "4.7 KB", {
    [built("core")]: "{ Instant }",
    [built("duration")]: "{ Duration, add, between }",
  }),
  budget("Instant and startOf", "5.3 KB", { [built("core")]: "{ Instant }", [built("civil")]: "{ startOf }" }),
  { ...budget("all of locale, less what it imports", "5.9 KB", { [built("locale")]: "*" }), ignore: ["@gotime/*"] },
  budget("compat-go's Now, Parse, ParseDuration and Time", "18 KB", {
    [built("compat-go")]: "{ Now, Parse, ParseDuration }",
  }),
  budget("all of compat-go, with every zone", "52 KB", { [built("compat-go")]: "*" }),
];
