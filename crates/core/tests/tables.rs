mod support;

use chuan_core::{Convention, Id, table};
use support::{chars, fixture, numbers, oracle, strings};

#[test]
fn published_tables() {
    for case in fixture("tables") {
        let convention = Convention::parse("", case["convention"].as_str().unwrap()).unwrap();
        let ours = table(case["pattern"].as_str().unwrap(), convention).unwrap();
        assert_eq!(ours == numbers(&case["values"]), case["verdict"] == "correct", "{case}");
    }
}

#[test]
fn every_short_pattern_follows_the_definitions() {
    for pattern in strings("a串😀", 0..=7) {
        for &convention in Convention::ALL {
            let expected = oracle::table(&chars(&pattern), convention);
            assert_eq!(table(&pattern, convention).unwrap(), expected, "{pattern} {convention:?}");
        }
    }
}

#[test]
fn the_pattern_limit_counts_characters() {
    assert_eq!(table(&"串".repeat(256), Convention::Pm).unwrap()[255], 255);
    let error = table(&"a".repeat(257), Convention::Pm).unwrap_err();
    assert_eq!(error.to_string(), "The pattern has 257 characters; the limit is 256.");
}
