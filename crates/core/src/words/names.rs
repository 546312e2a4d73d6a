//! What conventions and algorithms are called.

use super::Lang;
use crate::{Algorithm, Convention};

pub fn convention(convention: Convention, lang: Lang) -> &'static str {
    match convention {
        Convention::Next1 => lang.pick("next from 1", "next（下标从 1 起）"),
        Convention::Next0 => lang.pick("next from 0", "next（下标从 0 起）"),
        Convention::Pm => lang.pick("PM, the prefix function", "部分匹配值 PM"),
        Convention::PmMinus1 => lang.pick("PM − 1, the failure function", "PM 减一（失效函数）"),
        Convention::PmShifted => lang.pick("PM moved right", "PM 右移（首位补 0）"),
        Convention::Nextval1 => lang.pick("nextval from 1", "nextval（下标从 1 起）"),
        Convention::Nextval0 => lang.pick("nextval from 0", "nextval（下标从 0 起）"),
    }
}

/// The name in a menu, where a student looks for their book or their table's first values.
pub fn convention_choice(convention: Convention, lang: Lang) -> &'static str {
    match convention {
        Convention::Next1 => lang.pick("next: 0 1 … (from 1)", "next：0 1 开头（严蔚敏·王道）"),
        Convention::Next0 => lang.pick("next: −1 0 … (from 0)", "next：−1 0 开头（殷人昆）"),
        Convention::Pm => lang.pick("PM (prefix function, LPS)", "部分匹配值 PM（前缀表）"),
        Convention::PmMinus1 => lang.pick("PM − 1 (failure function)", "PM 减一（失效函数）"),
        Convention::PmShifted => lang.pick("PM moved right: 0 0 …", "PM 右移：0 0 开头"),
        Convention::Nextval1 => {
            lang.pick("nextval: 0 … (from 1)", "nextval：0 开头（严蔚敏·王道）")
        }
        Convention::Nextval0 => lang.pick("nextval: −1 … (from 0)", "nextval：−1 开头"),
    }
}

pub fn algorithm(algorithm: Algorithm, lang: Lang) -> &'static str {
    match algorithm {
        Algorithm::Kmp => "KMP",
        Algorithm::Bf => lang.pick("Brute force", "朴素匹配"),
        Algorithm::BfLoops => lang.pick("Brute force, two loops", "朴素匹配（双重循环）"),
        Algorithm::BfSubstring => lang.pick("Brute force, SubString", "朴素匹配（取子串）"),
        Algorithm::BfNoBacktrack => lang.pick("No backtracking (wrong)", "i 不回退（错误写法）"),
        Algorithm::BoyerMoore => "Boyer–Moore",
        Algorithm::Horspool => "Horspool",
        Algorithm::Sunday => "Sunday",
        Algorithm::RabinKarp => "Rabin–Karp",
    }
}
