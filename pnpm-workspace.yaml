packages:
  - packages/*
  - apps/*
  - bench
  - compat
  - conformance
  - examples
  - examples/*
  - integration

# The three runtimes fetch their binaries from the registry in an install script.
onlyBuiltDependencies:
  - bun
  - deno
  - esbuild
  - node

# These work without their install scripts.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - protobufjs
  - sharp
  - workerd
  - yarn
  # This one does not: the test that needs it compiles it, so that set-up needs no compiler.
  - better-sqlite3

# Set-up installs a part of the workspace, and must not stop to ask about it.
confirmModulesPurge: false
