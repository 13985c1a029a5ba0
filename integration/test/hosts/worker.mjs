// A user's Cloudflare Worker. Each path is a question.

import * as time from "@gotime/compat-go";
import "./entries.mjs";
import { tour } from "./tour.mjs";

const loaded = { earliest: Date.now(), time: time.Now(), latest: Date.now() };

const ANSWERS = {
  tour,

  sinceLoad() {
    const [earliest, since, latest] = [Date.now(), Number(time.Since(loaded.time).Milliseconds()), Date.now()];
    return { least: earliest - loaded.latest, since, most: latest - loaded.earliest };
  },

  async readingsApartFromDate() {
    const apart = [];
    for (let turn = 0; turn < 100; turn++) {
      await new Promise((resolve) => setTimeout(resolve, 1));
      const [earliest, now, latest] = [Date.now(), time.Now().UnixNano(), Date.now()];
      if (now < BigInt(earliest) * 1_000_000n || now > BigInt(latest) * 1_000_000n) apart.push(`${now}`);
    }
    return apart;
  },
};

export default {
  async fetch({ url }) {
    return Response.json(await ANSWERS[new URL(url).pathname.slice(1)]());
  },
};
