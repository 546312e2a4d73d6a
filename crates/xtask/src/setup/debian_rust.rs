//! The wasm target without rustup's downloads: Debian's newest Rust, with the standard library
//! built from its source package. Debian's own wasm32 library is for Rust 1.63, which is too old.

use super::{Machine, TARGET, announce};
use anyhow::{Context, Result};
use std::path::PathBuf;
use xshell::cmd;

const PACKAGES: &[&str] =
    &["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web"];
const PROGRAMS: &[&str] =
    &["cargo", "rustc", "rustdoc", "cargo-clippy", "clippy-driver", "cargo-fmt", "rustfmt"];
const REMEDY: &str = "cannot install the wasm target. Install rustup and run \
    `rustup target add wasm32-unknown-unknown`, or use Debian 12 with root or sudo";

impl Machine {
    fn debian_bin(&self) -> PathBuf {
        self.cache.join("debian-rust/bin")
    }

    /// Holds the version of the compiler that built the library, which no other can use.
    fn std_stamp(&self) -> PathBuf {
        self.cache.join("debian-rust/std-built-by")
    }

    pub(super) fn has_debian_rust(&self) -> bool {
        self.std_stamp().exists()
    }

    pub(super) fn need_debian_rust(&self) -> Result<()> {
        self.need_packages(PACKAGES, "about a minute", REMEDY)?;
        self.prefer_debian_programs()?;
        let version = cmd!(self.shell, "rustc -vV").read()?;
        let field = |name: &str| version.lines().find_map(|line| line.strip_prefix(name));
        let llvm = field("LLVM version: ").and_then(|llvm| llvm.split('.').next());
        let lld = format!("lld-{}", llvm.context("rustc names no LLVM version")?);
        self.need_packages(&[&lld], "under a minute", REMEDY)?;
        let built_by = self.shell.read_file(self.std_stamp()).unwrap_or_default();
        if built_by != version || !self.has_wasm_target() {
            self.build_std().context(REMEDY)?;
            self.link_lld(&lld, field("host: ").context("rustc names no host")?).context(REMEDY)?;
            self.shell.write_file(self.std_stamp(), &version)?;
        }
        Ok(())
    }

    fn prefer_debian_programs(&self) -> Result<()> {
        let bin = self.shell.create_dir(self.debian_bin())?;
        for program in PROGRAMS {
            cmd!(self.shell, "ln -sf /usr/bin/{program} {bin}/{program}").quiet().run()?;
        }
        self.prepend_path(&bin)?;
        // Debian's cargo cannot fetch a git dependency (its libgit2 refuses), which one test needs.
        if let Some(own) = std::env::var_os("CARGO") {
            self.shell.set_var("CHUAN_OWN_CARGO", own);
        }
        // rustup's cargo started this process, and left pointers to its own toolchain.
        self.shell.set_var("CARGO", bin.join("cargo"));
        self.shell.set_var("RUSTC", bin.join("rustc"));
        self.shell.set_var("LD_LIBRARY_PATH", "");
        Ok(())
    }

    fn build_std(&self) -> Result<()> {
        announce("Building Rust's standard library for wasm32 (about a minute)");
        let scratch = self.shell.create_temp_dir()?;
        let _inside = self.shell.push_dir(scratch.path());
        let manifest = "[package]\nname = \"empty\"\nedition = \"2021\"\n[workspace]\n";
        self.shell.write_file("Cargo.toml", manifest)?;
        self.shell.write_file("src/lib.rs", "")?;
        cmd!(self.shell, "cargo build --quiet --release --target {TARGET} --target-dir target -Zbuild-std=std,panic_abort")
            .env("RUSTC_BOOTSTRAP", "1")
            .env("RUSTFLAGS", "-Cembed-bitcode=yes -Zforce-unstable-if-unmarked")
            .run()?;
        let mut libraries = self.shell.read_dir(format!("target/{TARGET}/release/deps"))?;
        libraries.retain(|file| {
            let name = file.file_name().unwrap_or_default().to_string_lossy();
            (name.ends_with(".rlib") || name.ends_with(".rmeta")) && !name.starts_with("libempty")
        });
        // An earlier build's files have other hashes, and rustc refuses to choose between two.
        let libdir = self.target_libdir()?;
        self.as_root("rm").arg("-rf").arg(&libdir).run()?;
        self.as_root("install")
            .args(["-D", "-m644", "-t"])
            .arg(&libdir)
            .args(libraries)
            .quiet()
            .run()?;
        Ok(())
    }

    fn link_lld(&self, lld: &str, host: &str) -> Result<()> {
        let sysroot = cmd!(self.shell, "rustc --print sysroot").read()?;
        let bin = format!("{sysroot}/lib/rustlib/{host}/bin");
        self.as_root("mkdir").args(["-p", &bin]).run()?;
        self.as_root("ln")
            .args(["-sf", &format!("/usr/bin/{lld}"), &format!("{bin}/rust-lld")])
            .run()?;
        Ok(())
    }
}
