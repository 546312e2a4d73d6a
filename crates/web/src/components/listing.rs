//! The C listing, with its current line and variables.

use super::CopyButton;
use chuan_core::Lang;
use chuan_core::listing::Listing;
use std::rc::Rc;
use web_sys::HtmlElement;
use yew::prelude::*;

/// A variable, with its old value if this step has changed it.
pub fn variable(name: &str, was: i32, now: i32) -> String {
    if was == now { format!("{name} = {now}") } else { format!("{name}: {was} → {now}") }
}

pub fn listing(lang: Lang, listing: &Rc<Listing>, line: Option<usize>, variables: String) -> Html {
    let source = listing.clone();
    html! {
        <section class="card listing">
            <div class="card-head">
                <h2>{ lang.pick("C code", "C 代码") }</h2>
                <code class="variables">{ variables }</code>
                <CopyButton {lang} label={lang.pick("Copy", "复制")} text={move |()| source.source()} />
            </div>
            <Code {lang} listing={listing.clone()} {line} />
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct CodeProps {
    lang: Lang,
    listing: Rc<Listing>,
    line: Option<usize>,
}

#[component]
fn Code(props: &CodeProps) -> Html {
    let node = use_node_ref();
    let code = node.clone();
    use_effect(move || {
        code.cast::<HtmlElement>().and_then(|code| reveal_current(&code));
    });
    let line = |(index, line): (usize, &chuan_core::listing::Line)| {
        let current = (props.line == Some(index)).then_some("step");
        html! { <span aria-current={current}>{ &*line.code }{ "\n" }</span> }
    };
    html! {
        <pre ref={node} tabindex="0" role="group" aria-label={props.lang.pick("C code", "C 代码")}>
            { for props.listing.lines.iter().enumerate().map(line) }
        </pre>
    }
}

/// Scrolls the listing alone: `scrollIntoView` would move the page too.
fn reveal_current(code: &HtmlElement) -> Option<()> {
    let line: HtmlElement =
        wasm_bindgen::JsCast::unchecked_into(code.query_selector("[aria-current]").ok()??);
    let (top, room) = (line.offset_top(), code.client_height());
    if top < code.scroll_top() || top + line.offset_height() > code.scroll_top() + room {
        code.set_scroll_top(top - room / 2);
    }
    Some(())
}
