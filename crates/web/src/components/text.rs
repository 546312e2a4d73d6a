//! Sentences on screen.

use chuan_core::words::{Emphasis, Sentence, errors};
use chuan_core::{Error, Lang};
use yew::prelude::*;

pub fn rich(sentence: &Sentence) -> Html {
    let span = |(emphasis, text): (Emphasis, &str)| match emphasis {
        Emphasis::None => html! { { text } },
        Emphasis::Quoted => html! { <b class="quoted">{ text }</b> },
        Emphasis::Known => html! { <b class="quoted known">{ text }</b> },
    };
    sentence.spans().map(span).collect()
}

pub fn paragraph(class: &'static str, sentence: &Sentence) -> Html {
    html! { <p {class}>{ rich(sentence) }</p> }
}

pub fn alert(sentence: &Sentence) -> Html {
    html! { <p class="alert" role="alert">{ rich(sentence) }</p> }
}

pub fn refusal(error: &Error, lang: Lang) -> Html {
    alert(&errors::explain(error, lang))
}
