// What the declarations need beyond ES2022, so that they compile without the types of Node or the DOM.

/// <reference lib="esnext.disposable" preserve="true" />

// biome-ignore lint/correctness/noUnusedVariables: it merges with the global interface
interface AbortSignal {
  readonly aborted: boolean;
}
