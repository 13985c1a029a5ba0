/** Libraries differ at month ends and in folds, and Moment's and js-joda's zone data may be older. */
const LEAST_AGREEMENT = 0.9;

/** Whether two contestants' digests of a job are close enough to show that they did the same work. */
export function agree(digests: unknown[], expected: unknown[]): boolean {
  const agreed = expected.filter((digest, index) => digest === digests[index]).length;
  return agreed >= LEAST_AGREEMENT * expected.length;
}
