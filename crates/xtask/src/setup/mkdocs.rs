//! MkDocs Material, one of the real hosts that the element is tested in.

use super::{Machine, announce};
use anyhow::{Context, Result};
use xshell::cmd;

const VERSION: &str = "9.6.14";

impl Machine {
    pub(super) fn need_mkdocs(&self) -> Result<()> {
        let root = self.cache.join(format!("tools/mkdocs-material-{VERSION}"));
        let program = root.join("bin/mkdocs");
        self.shell.set_var("CHUAN_MKDOCS", &program);
        if self.runs(&program.to_string_lossy(), &["--version"]) {
            return Ok(());
        }
        if !self.runs("python3", &["-c", "import ensurepip"]) {
            self.need_packages(
                &["python3-venv"],
                "under a minute",
                "install Python 3 with its venv module",
            )?;
        }
        announce("Installing MkDocs Material from PyPI (under a minute)");
        cmd!(self.shell, "python3 -m venv --clear {root}").run()?;
        let install = cmd!(
            self.shell,
            "{root}/bin/pip install --quiet mkdocs-material=={VERSION} mkdocs==1.6.1"
        )
        .run();
        install.context("cannot install it. Check the connection to your Python package index")
    }
}
