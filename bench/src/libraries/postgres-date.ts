import parse from "postgres-date";
import { type Library, task } from "../jobs.ts";

export default (({ postgres }) => ({
  parsePostgres: task((i) => parse(postgres[i]!), Number),
})) satisfies Library;
