// The entry of a user's web app.

import "./entries.mjs";
import { tour } from "./tour.mjs";

globalThis.app = { tour };
