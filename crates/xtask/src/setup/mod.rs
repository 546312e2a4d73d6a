//! Installs what is missing. Each `need_*` looks first, so a second run installs nothing.

mod debian_rust;
mod mkdocs;
mod node;
mod system;
mod tools;

use anyhow::{Context, Result, bail};
use std::env;
use std::path::{Path, PathBuf};
use xshell::{Shell, cmd};

const TARGET: &str = "wasm32-unknown-unknown";

/// A shell in the project's root, whose PATH holds everything needed so far.
pub struct Machine {
    pub shell: Shell,
    /// Outside the checkout, so that a new clone reuses the tools.
    cache: PathBuf,
}

pub fn announce(what: &str) {
    eprintln!("\n==> {what}");
}

pub fn project_root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).expect("crates/xtask").into()
}

fn cache_folder() -> Result<PathBuf> {
    let variable = |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
    let shared = variable("XDG_CACHE_HOME").or_else(|| Some(env::home_dir()?.join(".cache")));
    let folder = variable("CHUAN_CACHE").or(shared.map(|folder| folder.join("chuan")));
    Ok(std::path::absolute(
        folder.context("no home folder: set CHUAN_CACHE to a folder for tools")?,
    )?)
}

impl Machine {
    /// A machine whose `cargo` can build for wasm32.
    pub fn with_rust() -> Result<Self> {
        let machine = Self { shell: Shell::new()?, cache: cache_folder()? };
        machine.shell.change_dir(project_root());
        // Trunk's hook calls this program by name.
        machine.prepend_path(env::current_exe()?.parent().context("no folder for xtask")?)?;
        // Trunk takes only `true` or `false` here, where the convention is any value.
        if env::var_os("NO_COLOR").is_some() {
            machine.shell.set_var("NO_COLOR", "true");
        }
        match env::var("CHUAN_TOOLCHAIN").as_deref() {
            Ok("debian") => machine.need_debian_rust()?,
            Ok("") | Err(_) if machine.has_wasm_target() => {}
            Ok("") | Err(_) if !machine.has_debian_rust() && machine.add_target_by_rustup() => {}
            Ok("") | Err(_) => machine.need_debian_rust()?,
            Ok(other) => bail!("CHUAN_TOOLCHAIN is `{other}`: set it to `debian`, or unset it"),
        }
        Ok(machine)
    }

    fn has_wasm_target(&self) -> bool {
        self.target_libdir()
            .and_then(|folder| Ok(self.shell.read_dir(folder)?))
            .is_ok_and(|files| files.iter().any(|file| file.to_string_lossy().contains("libstd-")))
    }

    fn target_libdir(&self) -> Result<PathBuf> {
        let printed = cmd!(self.shell, "rustc --target {TARGET} --print target-libdir");
        Ok(printed.ignore_stderr().read()?.into())
    }

    fn add_target_by_rustup(&self) -> bool {
        announce("Installing the wasm target with rustup (under a minute)");
        let added = cmd!(self.shell, "rustup target add {TARGET}").ignore_stderr().run().is_ok();
        if !added {
            eprintln!("rustup could not add it, so Debian's Rust packages are next.");
        }
        added && self.has_wasm_target()
    }

    pub fn need_linters(&self) -> Result<()> {
        if self.runs("cargo", &["fmt", "--version"]) && self.runs("cargo", &["clippy", "--version"])
        {
            return Ok(());
        }
        announce("Installing rustfmt and clippy (under a minute)");
        let added = cmd!(self.shell, "rustup component add rustfmt clippy").run();
        added.context("install rustfmt and clippy for your Rust toolchain, then run this again")
    }

    fn runs(&self, program: &str, arguments: &[&str]) -> bool {
        let command = self.shell.cmd(program).args(arguments);
        command.quiet().ignore_stdout().ignore_stderr().run().is_ok()
    }

    fn prepend_path(&self, folder: &Path) -> Result<()> {
        let path = self.shell.var_os("PATH").unwrap_or_default();
        let folders = [folder.to_path_buf()].into_iter().chain(env::split_paths(&path));
        self.shell.set_var("PATH", env::join_paths(folders)?);
        Ok(())
    }

    fn find_on_path(&self, names: &[&str]) -> Option<PathBuf> {
        let folders: Vec<_> = env::split_paths(&self.shell.var_os("PATH")?).collect();
        let mut paths = names.iter().flat_map(|name| folders.iter().map(move |at| at.join(name)));
        paths.find(|path| path.is_file())
    }
}
