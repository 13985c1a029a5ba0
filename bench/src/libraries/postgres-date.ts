import parse from "postgres-date";
import { at, type Library, task } from "../jobs.ts";

export default (({ postgres }) => ({
  parsePostgres: task((i) => parse(at(postgres, i)), Number),
})) satisfies Library;
