//! Turns Trunk's output into the finished site.

use crate::setup::project_root;
use anyhow::{Context, Result, ensure};
use base64::prelude::*;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::TcpListener;
use xshell::Shell;

const PROGRAMS: [&str; 2] = ["chuan-web", "chuan-match"];
/// From `www/`, as they are.
const COPIED: &[&str] = &["icon.svg", "course.html", "course.css"];
const SCRIPTS: &[&str] = &["guard.js", "boot.js", "chuan-embed.js", "worker/sw.js"];
/// The files that name others, and the files that they name.
const REFERRERS: &[&str] = &["index.html", "boot.js", "chuan-embed.js", "sw.js"];
const STAMPED: &[&str] = &[
    "guard.js",
    "boot.js",
    "chuan.css",
    "chuan-web.js",
    "chuan-web_bg.wasm",
    "chuan-match.js",
    "chuan-match_bg.wasm",
];

/// The first port from `wanted` on that nothing listens on.
pub fn free_port(wanted: &str) -> Result<String> {
    let wanted: u16 = wanted.parse().with_context(|| format!("`{wanted}` is not a port"))?;
    let mut ports = wanted..=wanted.saturating_add(20);
    let free = ports.find(|&port| TcpListener::bind(("127.0.0.1", port)).is_ok());
    Ok(free.context("no free port nearby: choose another with --port")?.to_string())
}

pub fn finish() -> Result<()> {
    let shell = Shell::new()?;
    shell.change_dir(shell.var("TRUNK_STAGING_DIR").context("only Trunk runs this command")?);
    let www = project_root().join("www");
    let mut style = String::new();
    for file in shell.read_dir(www.join("styles"))? {
        style += &compact(&shell.read_file(file)?);
    }
    shell.write_file("chuan.css", style)?;
    for file in COPIED.iter().chain(SCRIPTS) {
        shell.copy_file(www.join(file), ".")?;
    }
    for program in PROGRAMS {
        shell.write_file(
            format!("{program}.js"),
            compact(&shell.read_file(format!("{program}.js"))?),
        )?;
        // `tsc` checks the loaders against Trunk's own copies of these, under target/.
        shell.remove_path(format!("{program}.d.ts"))?;
        shell.remove_path(format!("{program}_bg.wasm.d.ts"))?;
    }
    let page = shell.read_file("index.html")?;
    let is_served = |line: &&str| {
        !["data-trunk", "<!--"].iter().any(|part| line.contains(part)) && !line.trim().is_empty()
    };
    shell
        .write_file("index.html", page.lines().filter(is_served).collect::<Vec<_>>().join("\n"))?;
    shell.write_file(
        "chuan-offline.html",
        single_file(&shell, &shell.read_file(www.join("offline.js"))?)?,
    )?;
    stamp_references(&shell)
}

/// The page with everything inside it, since `file://` can load neither modules nor wasm.
fn single_file(shell: &Shell, loader: &str) -> Result<String> {
    let encoded =
        |file| Ok::<_, anyhow::Error>(BASE64_STANDARD.encode(shell.read_binary_file(file)?));
    let glue = shell.read_file("chuan-web.js")? + "const init = __wbg_init;";
    let loader = replaced(loader, r#"import init, { start } from "./chuan-web.js";"#, &glue)?;
    let program = format!(
        r#"<script id="wasm" type="text/plain">{}</script><script type="module">{loader}</script>"#,
        encoded("chuan-web_bg.wasm")?
    );
    let inlined = [
        ("./icon.svg", format!("data:image/svg+xml;base64,{}", encoded("icon.svg")?)),
        (
            r#"<link rel="stylesheet" href="./chuan.css" />"#,
            format!("<style>{}</style>", shell.read_file("chuan.css")?),
        ),
        (r#"<script src="./guard.js">"#, format!("<script>{}", shell.read_file("guard.js")?)),
        (r#"<script type="module" src="./boot.js"></script>"#, program),
    ];
    inlined
        .iter()
        .try_fold(shell.read_file("index.html")?, |page, (from, to)| replaced(&page, from, to))
}

/// Fails if `from` is absent, so that a change in a generator's output cannot pass unseen.
pub fn replaced(text: &str, from: &str, to: &str) -> Result<String> {
    ensure!(text.contains(from), "the build expected to find `{from}`");
    Ok(text.replace(from, to))
}

/// Drops indentation and block comments that start a line, which is most of what a minifier saves
/// after gzip, and needs no Node for `serve`.
fn compact(source: &str) -> String {
    let mut in_comment = false;
    let code = source.lines().map(str::trim).filter(|line| {
        let is_comment = in_comment || line.starts_with("/*");
        in_comment = is_comment && !line.ends_with("*/");
        !is_comment && !line.is_empty()
    });
    code.flat_map(|line| [line, "\n"]).collect()
}

/// Adds the release's hash to each reference, so that no cache pairs files of two releases.
fn stamp_references(shell: &Shell) -> Result<()> {
    let mut hasher = DefaultHasher::new();
    for file in shell.read_dir(".")?.iter().filter(|path| path.is_file()) {
        shell.read_binary_file(file)?.hash(&mut hasher);
    }
    let release = format!("{:08x}", hasher.finish() as u32);
    for referrer in REFERRERS {
        let mut text = shell.read_file(referrer)?;
        for file in STAMPED {
            text = text.replace(&format!("./{file}\""), &format!("./{file}?v={release}\""));
        }
        shell.write_file(referrer, text)?;
    }
    Ok(())
}
