//! Debian's packages, and commands that need root.

use super::{Machine, announce};
use anyhow::{Context, Result, bail};
use xshell::{Cmd, cmd};

impl Machine {
    pub(super) fn has_apt(&self) -> bool {
        self.find_on_path(&["apt-get"]).is_some()
    }

    pub(super) fn as_root(&self, program: &str) -> Cmd<'_> {
        let is_root = cmd!(self.shell, "id -u").read().is_ok_and(|id| id == "0");
        let launcher = if is_root { self.shell.cmd("env") } else { cmd!(self.shell, "sudo env") };
        launcher.arg("DEBIAN_FRONTEND=noninteractive").arg(program)
    }

    /// Installs those of `packages` that are missing. `remedy` is the advice if that fails.
    pub(super) fn need_packages(&self, packages: &[&str], time: &str, remedy: &str) -> Result<()> {
        if !self.has_apt() {
            bail!("{remedy}");
        }
        let installed = |package: &str| {
            let status =
                self.shell.cmd("dpkg-query").args(["-W", "-f=${db:Status-Status}", package]);
            status.ignore_stderr().read().is_ok_and(|status| status == "installed")
        };
        let missing: Vec<&str> = packages.iter().copied().filter(|name| !installed(name)).collect();
        if missing.is_empty() {
            return Ok(());
        }
        announce(&format!("Installing {} with apt ({time})", missing.join(", ")));
        // One unreachable source fails the update, though the others may serve the packages.
        self.as_root("apt-get").args(["update", "-qq"]).ignore_status().run().ok();
        let install =
            self.as_root("apt-get").args(["install", "-y", "-qq", "--no-install-recommends"]);
        install.args(&missing).ignore_stdout().run().with_context(|| remedy.to_string())
    }
}
