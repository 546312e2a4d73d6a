export type Lang = "en" | "zh";
export type Convention = "next1" | "next0" | "pm" | "pm_minus1" | "pm_shifted" | "nextval1" | "nextval0";
export type Algorithm =
  | "kmp" | "bf" | "bf_loops" | "bf_substring" | "bf_no_backtrack"
  | "boyer_moore" | "horspool" | "sunday" | "rabin_karp";

/** What every function throws on bad input. */
export interface ChuanError extends Error {
  code: string;
}

export interface SearchRequest {
  text: string;
  pattern: string;
  /** Default `kmp`. */
  algorithm?: Algorithm;
  /** Sets the base of every index in and out. Default `next1`. */
  convention?: Convention;
  /** Heeded by `pm` alone. Default 1. */
  base?: 0 | 1;
  from?: number;
  all?: boolean;
  /** For `rabin_karp`. Default 13. */
  modulus?: number;
  lang?: Lang;
}

export interface TableRequest {
  pattern: string;
  convention?: Convention;
  base?: 0 | 1;
  /** Default `definition`. */
  method?: "definition" | "recurrence" | "nextval";
  lang?: Lang;
}

export type TableStepKind =
  | "start" | "list" | "longest" | "shift" | "add_one" | "subtract_one"
  | "first" | "second" | "test" | "extend" | "fall" | "none" | "done"
  | "val_first" | "val_test" | "val_keep" | "val_inherit" | "val_done";

export type Verdict = "correct" | "other_convention" | "wrong" | "wrong_length" | "unreadable";

export interface CheckRequest {
  /** May be left out if the answer is a table with a row for the pattern. */
  pattern?: string;
  answer: string;
  /** Left out, any convention is accepted and named. */
  convention?: Convention;
  /** Takes every character of `pattern` as it stands, quotes and spaces too. */
  literal?: boolean;
  lang?: Lang;
}
