//! Takes out LaTeX, HTML, BBCode, terminal colours, code fences and comments.

use crate::export::LATEX_NAMES;
use crate::typed::is_invisible;

/// An escaped character moves to this private-use plane, where no later stage takes it for syntax.
const PROTECTED: u32 = 0xf0000;
/// A tag or a dropped argument is never longer, which keeps the scan linear.
const LONGEST_TAG: usize = 200;

fn protect(character: char) -> char {
    char::from_u32(PROTECTED + u32::from(character))
        .filter(|_| character.is_ascii())
        .unwrap_or(character)
}

pub fn unprotect(character: char) -> char {
    u32::from(character)
        .checked_sub(PROTECTED)
        .and_then(|code| u8::try_from(code).ok())
        .map_or(character, char::from)
}

pub fn strip_markup(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace(is_invisible, "");
    let uncommented = strip(&text, true);
    if uncommented.contains(|character: char| character.is_numeric()) {
        uncommented
    } else {
        strip(&text, false)
    }
}

fn strip(mut rest: &str, drop_comments: bool) -> String {
    let mut out = String::new();
    // For each open brace, whether it is a LaTeX command's own.
    let mut braces: Vec<bool> = Vec::new();
    let mut unclosed_comment = false;
    while let Some(first) = rest.chars().next() {
        let after = &rest[first.len_utf8()..];
        let skipped = match first {
            '\\' => Some(command(after, &mut out, &mut braces)),
            '<' => tag(after, '>', &mut out),
            '[' if is_bbcode(after) => tag(after, ']', &mut out),
            '&' => entity(after, &mut out),
            '\u{1b}' => past(after, 'm'),
            '`' if after.starts_with("``") => Some(fence(&after[2..])),
            '/' if drop_comments && after.starts_with('/') && ends_in_code(&out) => Some(
                past_comment(after.split_at(after.find('\n').unwrap_or(after.len())), &mut out),
            ),
            '/' if drop_comments && !unclosed_comment && after.starts_with('*') => {
                let end = after.find("*/");
                unclosed_comment = end.is_none();
                end.map(|end| past_comment(after.split_at(end + 2), &mut out))
            }
            '{' => {
                let is_group = after.starts_with("\\color") || after.starts_with("\\bf");
                braces.push(is_group);
                is_group.then_some(after)
            }
            '}' => braces.pop().unwrap_or(false).then_some(after),
            _ => None,
        };
        if skipped.is_none() {
            out.push(if crate::typed::fold(first) == '\n' { '\n' } else { first });
        }
        rest = skipped.unwrap_or(after);
    }
    out
}

/// All that a comment can add is that the array holds nextval.
fn past_comment<'a>((comment, rest): (&str, &'a str), out: &mut String) -> &'a str {
    if comment.to_lowercase().contains("nextval") {
        out.push_str("(nextval)");
    }
    rest
}

/// `//` between two numbers may part two tables; after code, or alone on a line, it starts a comment.
fn ends_in_code(out: &str) -> bool {
    let last =
        out.chars().rev().take(LONGEST_TAG).find(|character| !matches!(character, ' ' | '\t'));
    matches!(last, None | Some(';' | ',' | '{' | '\n'))
}

/// What follows the next `close`, if that is near and on this line.
fn past(text: &str, close: char) -> Option<&str> {
    let mut near = text.char_indices().take(LONGEST_TAG).take_while(|pair| pair.1 != '\n');
    near.find(|pair| pair.1 == close).map(|(at, _)| &text[at + 1..])
}

fn split_name(text: &str) -> (&str, &str) {
    text.split_at(
        text.find(|character: char| !character.is_ascii_alphabetic()).unwrap_or(text.len()),
    )
}

/// Drops the language that an opening fence names.
fn fence(text: &str) -> &str {
    let (name, rest) = split_name(text);
    let rest = if name.is_empty() { rest } else { rest.trim_start_matches(['+', '3']) };
    if rest.starts_with('\n') && !name.starts_with("next") { rest } else { text }
}

fn command<'a>(text: &'a str, out: &mut String, braces: &mut Vec<bool>) -> &'a str {
    let (name, mut rest) = split_name(text);
    let skip = |text: &'a str, open: char, close: char| {
        text.strip_prefix(open).and_then(|inside| past(inside, close)).unwrap_or(text)
    };
    match name {
        "" => {
            let Some(sign) = text.chars().next() else { return text };
            match sign {
                '\\' if is_lone_cell(out, &text[1..]) => out.push(protect(sign)),
                '\\' => out.push('\n'),
                ',' | ';' | ':' | '!' | ' ' if !is_lone_cell(out, &text[1..]) => out.push(' '),
                '\t' | '\n' => out.extend([protect('\\'), sign]),
                _ => out.push(protect(sign)),
            }
            return skip(&text[sign.len_utf8()..], '[', ']');
        }
        "begin" => {
            let has_columns = rest.starts_with("{tabular") || rest.starts_with("{array");
            rest = skip(skip(rest, '{', '}'), '[', ']');
            if has_columns {
                rest = past_group(rest);
            }
            out.push('\n');
        }
        "end" | "cline" | "color" | "textcolor" | "colorbox" | "cellcolor" | "rowcolor"
        | "hspace" | "label" => {
            rest = skip(skip(rest, '[', ']'), '{', '}');
        }
        "quad" | "qquad" | "space" | "enspace" => out.push(' '),
        "pi" => out.push('π'),
        // These change what the values are, so they stay to be refused.
        "dots" | "ldots" | "cdots" | "cancel" | "sout" | "frac" | "pm" => out.push('…'),
        _ => out
            .extend(LATEX_NAMES.iter().find(|entry| entry.1 == name).map(|entry| protect(entry.0))),
    }
    rest.strip_prefix('{').inspect(|_| braces.push(true)).unwrap_or(rest)
}

/// Whether an escape fills a cell of a Markdown table.
fn is_lone_cell(before: &str, after: &str) -> bool {
    before.ends_with("| ") && after.starts_with(" |")
}

/// What follows a braced group that may hold others, such as `{|*{6}{c|}}`.
fn past_group(text: &str) -> &str {
    let mut depth = 0;
    for (at, character) in text.char_indices().take(LONGEST_TAG * 3) {
        depth += i32::from(character == '{') - i32::from(character == '}');
        if depth <= 0 {
            return if at == 0 { text } else { &text[at + 1..] };
        }
    }
    text
}

fn is_bbcode(text: &str) -> bool {
    let (name, rest) = split_name(text.strip_prefix('/').unwrap_or(text));
    matches!(name, "b" | "u" | "color" | "size" | "code") && rest.starts_with([']', '='])
}

fn tag<'a>(text: &'a str, close: char, out: &mut String) -> Option<&'a str> {
    let closes = text.starts_with('/');
    let (name, rest) = split_name(&text[usize::from(closes)..]);
    let rest = past(rest, close).filter(|_| !name.is_empty())?;
    match name.to_ascii_lowercase().as_str() {
        "td" | "th" if closes => out.push('\t'),
        "tr" | "br" | "p" | "li" | "div" => out.push('\n'),
        "del" | "s" | "strike" => out.push('…'),
        name if name.starts_with("next") => return None,
        _ => {}
    }
    // A cell may have a line of its own in the source, without being a row.
    Some(if matches!(name, "td" | "th") { rest.trim_start() } else { rest })
}

fn entity<'a>(text: &'a str, out: &mut String) -> Option<&'a str> {
    const ENTITIES: &[(&str, char)] = &[
        ("nbsp;", ' '),
        ("emsp;", ' '),
        ("ensp;", ' '),
        ("minus;", '−'),
        ("ndash;", '–'),
        ("#8722;", '−'),
        ("amp;", '&'),
        ("lt;", '<'),
        ("gt;", '>'),
        ("quot;", '"'),
    ];
    let (name, character) = ENTITIES.iter().find(|entry| text.starts_with(entry.0))?;
    out.push(if *character == ' ' { ' ' } else { protect(*character) });
    Some(&text[name.len()..])
}
