//! Turns Trunk's output into the finished site.

use crate::setup::project_root;
use anyhow::{Context, Result};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::net::TcpListener;
use xshell::Shell;

pub const WASM: &str = "chuan-web_bg.wasm";
pub const GLUE: &str = "chuan-web.js";
pub const STYLE: &str = "chuan.css";
/// The files that name others.
const REFERRERS: &[&str] = &["index.html", "boot.js"];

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
    let mut style = String::new();
    for file in shell.read_dir(project_root().join("www/styles"))? {
        style += &compact(&shell.read_file(file)?);
    }
    shell.write_file(STYLE, style)?;
    shell.write_file(GLUE, compact(&shell.read_file(GLUE)?))?;
    // `tsc` checks the loaders against Trunk's own copy of these, under target/.
    for types in ["chuan-web.d.ts", "chuan-web_bg.wasm.d.ts"] {
        shell.remove_path(types)?;
    }
    let page = shell.read_file("index.html")?;
    let served =
        page.lines().filter(|line| !line.contains("data-trunk") && !line.trim().is_empty());
    shell.write_file("index.html", served.collect::<Vec<_>>().join("\n"))?;
    stamp_references(&shell)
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
        for file in [WASM, GLUE, STYLE, "boot.js"] {
            text = text.replace(&format!("./{file}\""), &format!("./{file}?v={release}\""));
        }
        shell.write_file(referrer, text)?;
    }
    Ok(())
}
