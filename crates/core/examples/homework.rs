//! Checks a table: `cargo run -p chuan-core --example homework -- abcac "0 1 1 2 2"`.

use chuan_core::{Convention, Homework, Lang, check, table};

fn main() -> Result<(), chuan_core::Error> {
    let mut arguments = std::env::args().skip(1);
    let pattern = arguments.next().unwrap_or("abcac".into());
    let answer = arguments.next().unwrap_or("0 1 1 2 2".into());
    println!("{}", check(&Homework::new(&pattern, &answer))?.message(Lang::En));
    println!("next from 1: {:?}", table(&pattern, Convention::Next1)?);
    Ok(())
}
