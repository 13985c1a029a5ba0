import { readZone } from "./read-time.ts";

/** All that the user has typed or chosen. It lives in the URL's fragment, which no server sees. */
export type State = typeof INITIAL_STATE;

export const INITIAL_STATE = {
  layout: "Mon, 02 Jan 2006 15:04:05.000 MST",
  time: "2026-03-08T21:47:38.25Z",
  zone: "America/New_York",
  value: "Tue, 10 Nov 2009 18:00:00.000 EST",
  language: "en",
  stamp: "1700000000.123456789",
  unit: "",
  stampZone: readZone(Intl.DateTimeFormat().resolvedOptions().timeZone ?? "").value?.name ?? "UTC",
  from: "2026-01-15 09:00",
  to: "2026-03-29 12:30",
  distanceZone: "Europe/Berlin",
  distanceLanguage: "en",
};

const KEYS = Object.keys(INITIAL_STATE) as (keyof State)[];

/** The state that a fragment holds, or `undefined` if it holds none, as that of a link to a heading. */
export function stateOfFragment(fragment: string): State | undefined {
  const given = new URLSearchParams(fragment.slice("#".length));
  if (!KEYS.some((key) => given.has(key))) return undefined;
  return Object.fromEntries(KEYS.map((key) => [key, given.get(key) ?? INITIAL_STATE[key]])) as State;
}

/** The fragment of a state. It leaves out what is as at the start, so links stay short. */
export function fragmentOfState(state: State): string {
  const isChanged = (key: keyof State): boolean => state[key] !== INITIAL_STATE[key];
  // Whoever opens the link may be in another zone, and would get another instant from a timestamp with no offset.
  const changed = KEYS.filter((key) => isChanged(key) || (key === "stampZone" && isChanged("stamp")));
  return changed.length ? `#${new URLSearchParams(changed.map((key) => [key, state[key]]))}` : "";
}
