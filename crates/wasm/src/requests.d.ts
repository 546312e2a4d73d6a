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
