"use client";

import { useEffect, useState } from "react";
import { codecs } from "./codecs";

/** Shows what it was given, as the server renders it, and then marks that the browser has rendered it too. */
export function Values({ encoded, direct }) {
  const [place, setPlace] = useState("server");
  useEffect(() => setPlace("browser"), []);
  const decoded = encoded.map(([kind, texts]) => [kind, texts.map(codecs[kind].decode).filter(codecs[kind].is)]);
  return <pre id={place}>{JSON.stringify({ ...Object.fromEntries(decoded), direct: typeof direct })}</pre>;
}
