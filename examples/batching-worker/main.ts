// Sends events in bursts to a batching worker, and shuts it down by a deadline. in-go.go, beside this file, is its twin.

import { serve } from "./service.ts";

await serve(console.log);
