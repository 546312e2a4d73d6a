//! What the words beside a row call it.

use crate::Convention;

/// The kind of table that a row says it is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    #[default]
    None,
    /// `next`, or another name that books give to more than one table.
    Next,
    Pm,
    Nextval,
}

impl Label {
    pub fn allows(self, convention: Convention) -> bool {
        match self {
            Self::None | Self::Next => true,
            Self::Pm => convention == Convention::Pm,
            Self::Nextval => convention.is_nextval(),
        }
    }
}

/// The table that one word names. A Chinese word is a whole run of characters.
pub fn table(word: &str) -> Label {
    let word = word.to_lowercase().replace('_', "");
    let word = word.trim_end_matches(['0', '1']);
    let has = |parts: &[&str]| parts.iter().any(|part| word.contains(part));
    if has(&["nextval", "nxtval"]) || word == "nval" {
        Label::Nextval
    } else if has(&[
        "减",
        "右移",
        "pmminus",
        "pmshift",
        "前缀表",
        "失效",
        "失配",
        "失败",
        "next",
        "fail",
    ]) || matches!(word, "nxt" | "ne" | "f")
    {
        Label::Next
    } else if has(&["部分匹配", "前缀函数", "前后缀"])
        || matches!(word, "pm" | "pmt" | "lps" | "pi" | "π")
    {
        Label::Pm
    } else {
        Label::None
    }
}

/// Whether a word beside `next` makes it nextval.
pub fn improves(word: &str) -> bool {
    let word = word.to_lowercase();
    let negated = word.contains(['未', '没'])
        || word.ends_with(['前'])
        || word.contains("前的")
        || word.starts_with("un");
    word == "val"
        || (!negated
            && ["修正", "改进", "优化", "improved", "optimi"]
                .iter()
                .any(|part| word.contains(part)))
}

pub fn is_index(word: &str) -> bool {
    const NAMES: &[&str] = &[
        "i", "j", "k", "index", "idx", "pos", "position", "no", "编号", "下标", "序号", "位置",
        "索引", "位序",
    ];
    let word = word.to_lowercase();
    NAMES.iter().any(|name| word == *name || (!name.is_ascii() && word.ends_with(name)))
}

pub fn is_pattern(word: &str) -> bool {
    const NAMES: &[&str] = &[
        "p",
        "t",
        "s",
        "w",
        "pat",
        "pattern",
        "str",
        "string",
        "char",
        "ch",
        "模式",
        "模式串",
        "模式字符",
        "子串",
        "串",
        "字符",
        "字符串",
    ];
    NAMES.contains(&word.to_lowercase().as_str())
}
