// The test adds job.jsx and start.jsx from the manual, and samples.json.

import { Instant } from "@gotime/core";
import { codecs } from "./codecs";
import { Job } from "./job";
import samples from "./samples.json";
import { Values } from "./values";

export const dynamic = "force-dynamic";

export default function Page() {
  const start = Instant.fromUnix(90, 1);
  const encoded = Object.entries(samples).map(([kind, texts]) => [
    kind,
    texts.map(codecs[kind].decode).map(codecs[kind].encode),
  ]);
  return (
    <main>
      <Job job={{ start }} />
      <Values encoded={encoded} direct={start} />
    </main>
  );
}
