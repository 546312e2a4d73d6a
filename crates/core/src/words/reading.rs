//! How an answer was read, or why it could not be.

use super::{Lang, Sentence, plural, quote, quote_str};
use crate::check::{Note, Unreadable};
use crate::say;

pub fn note(note: &Note, pattern: &[char], lang: Lang) -> Sentence {
    let (m, pattern) = (pattern.len(), quote(pattern));
    let count = plural(m as i64, "character");
    match note {
        Note::PatternTidied => say!(
            lang,
            "The pattern was read as {pattern} ({count}), without the name, marks or spacing around it.",
            "模式串按 {pattern}（{m} 个字符）来读，名称、引号和分隔符没有算在内。"
        ),
        Note::SpacesCounted => say!(
            lang,
            "The separators were counted as part of the pattern, {pattern}, because that fits the number of values.",
            "按值的个数判断，分隔符也是模式串的一部分，即 {pattern}。"
        ),
        Note::PatternFromAnswer => say!(
            lang,
            "The pattern {pattern} was taken from the answer.",
            "模式串 {pattern} 取自答案中的表格。"
        ),
        Note::LongValuesSplit => say!(
            lang,
            "The digits ran together, and some were read as values of 10 or more to give one for each character.",
            "数字是连写的，为了与字符一一对应，其中一些读成了两位以上的数。"
        ),
        Note::GroupsSplit => say!(
            lang,
            "The groups of digits were split into separate values.",
            "成组连写的数字已拆成一个个的值。"
        ),
        Note::DashesSeparate => say!(
            lang,
            "The dashes were read as separators, not as minus signs.",
            "短横线按分隔符来读，没有当作负号。"
        ),
        Note::IndexRowSkipped => say!(
            lang,
            "One row only counts upwards, so it was taken as the indices.",
            "有一行是连续递增的数，按下标行处理。"
        ),
    }
}

pub fn unreadable(why: &Unreadable, pattern: &[char], lang: Lang) -> Sentence {
    match why {
        Unreadable::NoPattern => say!(
            lang,
            "There is no pattern. Type it, or paste a table that has a row for it.",
            "还没有模式串。请输入模式串，或粘贴带有模式串一行的表格。"
        ),
        Unreadable::NoValues => say!(
            lang,
            "There are no values yet. Give one for each character.",
            "还没有读到数值，请为每个字符填一个值。"
        ),
        Unreadable::Stray(stray) => {
            let stray = quote_str(stray);
            say!(
                lang,
                "{stray} stands among the values, but is not a whole number that a table could hold.",
                "数值中夹着 {stray}，它不是表中可能出现的整数，请改正。"
            )
        }
        Unreadable::AmbiguousDigits(digits) => {
            let digits = quote_str(digits);
            say!(
                lang,
                "{digits} can be split in more than one way, since values here can reach 10. Put spaces between them.",
                "这道题的值可能达到两位数，{digits} 有不止一种拆法。请用空格把各个值隔开。"
            )
        }
        Unreadable::OtherPattern(shown) => {
            let (shown, pattern) = (quote(shown), quote(pattern));
            say!(
                lang,
                "The answer is for the pattern {shown}, but the pattern given is {pattern}. Correct one, or leave the pattern empty.",
                "答案里的模式串是 {shown}，而填写的模式串是 {pattern}。请改正其一，或把模式串一栏留空。"
            )
        }
        Unreadable::BadIndex(index) => say!(
            lang,
            "Cell {index} is left out or given twice.",
            "下标 {index} 的值漏写了，或者写了两次。"
        ),
        Unreadable::TooManyRows => say!(
            lang,
            "There are too many tables here. Check a few at a time.",
            "读到的表太多了，请分几次检查。"
        ),
    }
}
