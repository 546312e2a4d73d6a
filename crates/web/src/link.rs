//! `#/VIEW?name=value&…`.

use crate::params::Params;
use crate::views::View;
use chuan_core::words::{Sentence, quote_str};
use chuan_core::{Error, Id, Lang, say};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub view: View,
    pub params: Params,
    pub fault: Option<Fault>,
}

/// What is wrong with a link that was opened all the same.
#[derive(Clone, Debug, PartialEq)]
pub enum Fault {
    Escapes { parameter: String },
    Value(Error),
}

impl Link {
    pub fn new(view: View, params: Params) -> Self {
        Self { view, params, fault: None }
    }

    pub fn parse(hash: &str) -> Self {
        let hash = hash.trim_start_matches('#');
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        let (params, damaged) = Params::parse(query);
        let link = Self::of_view(path.trim_matches('/'), params);
        Self { fault: link.fault.or(damaged.map(|parameter| Fault::Escapes { parameter })), ..link }
    }

    /// The default view stands in for a missing or an unknown one.
    pub fn of_view(name: &str, params: Params) -> Self {
        let view = if name.is_empty() { Ok(View::default()) } else { View::parse("view", name) };
        Self { view: view.clone().unwrap_or_default(), params, fault: view.err().map(Fault::Value) }
    }

    pub fn hash(&self) -> String {
        let query = self.params.query();
        ["#/", self.view.id(), if query.is_empty() { "" } else { "?" }, &query].concat()
    }
}

impl Fault {
    pub fn explain(&self, lang: Lang) -> Sentence {
        let cause = match self {
            Self::Escapes { parameter } => {
                let name = quote_str(parameter);
                say!(
                    lang,
                    "The value of {name} has a broken % escape, perhaps from being cut short, and is shown as it stands.",
                    "参数 {name} 的 % 编码不完整，可能是复制时被截断了，这里按原样显示。"
                )
            }
            Self::Value(error) => chuan_core::words::errors::explain(error, lang),
        };
        say!(lang, "This link is damaged. {cause}", "这个链接有误。{cause}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use proptest::prelude::*;

    #[test]
    fn broken_escapes_are_kept_and_reported() {
        for raw in ["%E4%B8", "100%", "%zz", "%串"] {
            let link = Link::parse(&format!("#/match?pattern=a+b&text={raw}"));
            assert_eq!((link.params.text("pattern"), link.params.text("text")), ("a b", raw));
            assert_eq!(link.fault, Some(Fault::Escapes { parameter: "text".into() }));
        }
    }

    proptest! {
        #![proptest_config(crate::seeded(256))]

        #[test]
        fn any_text_survives_a_link(text in "(?s).*", pattern in "[&=%+#? a]*") {
            let link = Link::new(View::Match, Params::of(&[("text", &text), ("pattern", &pattern)]));
            prop_assert_eq!(Link::parse(&link.hash()), link);
        }

        #[test]
        fn any_link_settles_after_one_reading(hash in "#/(match|x)?[?]([&=%+?串]|E4|text|step|-1)*") {
            let once = Link::parse(&hash);
            prop_assert_eq!(Link::parse(&once.hash()), Link::new(once.view, once.params));
        }
    }
}
