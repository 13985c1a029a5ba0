/** A released test that imports only public names, but looks at something that is not public. */
export interface PrivateTest {
  /** Matches `FILE > TITLE`. */
  test: RegExp;
  releases: readonly string[];
  looksAt: string;
}

export const PRIVATE_TESTS: readonly PrivateTest[] = [
  {
    test: /whole-range.test.ts > '(chinese|dangi)' .*(cycle|that cancel)/,
    releases: ["d7eaa4e"],
    looksAt: "the list of exports: it takes every calendar in it to have a `cycle`, which has always been optional",
  },
];
