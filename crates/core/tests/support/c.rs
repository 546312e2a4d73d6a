//! Compiles a listing with the system's C compiler and runs it.

use std::fs::{self, File};
use std::process::Command;

pub fn run(source: &str, input: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::write(path("main.c"), source).unwrap();
    fs::write(path("input"), input).unwrap();
    let compiled = Command::new(std::env::var("CC").unwrap_or("cc".into()))
        .args(["-std=c99", "-Wall", "-Wextra", "-Werror", "-o"])
        .args([path("main"), path("main.c")])
        .output()
        .expect("a C compiler");
    assert!(compiled.status.success(), "{}\n{source}", String::from_utf8_lossy(&compiled.stderr));
    let ran =
        Command::new(path("main")).stdin(File::open(path("input")).unwrap()).output().unwrap();
    assert!(ran.status.success(), "{:?}\n{source}", ran.status);
    String::from_utf8(ran.stdout).unwrap()
}
