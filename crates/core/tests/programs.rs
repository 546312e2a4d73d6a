mod support;

use chuan_core::program::Program;
use chuan_core::substrings::{self, Counted};
use chuan_core::{Error, Lang, Value, Verdict, evaluate, words};
use proptest::prelude::*;
use std::collections::BTreeSet;
use support::{chars, seeded, strings};

fn value(program: &str, base: i64) -> String {
    match evaluate(program, Some(base)).unwrap_or_else(|error| panic!("{program}: {error}")) {
        Value::Text(text) => format!("'{}'", String::from_iter(text.iter())),
        other => other.shown(Lang::En),
    }
}

#[test]
fn exercises_as_printed() {
    for (program, due) in [
        ("s = 'DATA STRUCTURE'; t = 'BASE'; Concat(SubString(s, 1, 4), t)", "'DATABASE'"),
        ("s = 'southeast'; SubString(s, 4, 2)", "'th'"),
        (
            "设s1＝“ABCDEFG”，s2＝‘PQRST’，则con（subs（s1，2，len（s2）），subs（s1，len（s2），2））＝？",
            "'BCDEFEF'",
        ),
        ("a='x，y；'\r\nb = \"it's\"\r\nSTRCAT(a,\n  b)。", "'x，y；it's'"),
        ("s='abcde'; substr(s, StrLength(s) − 2 + 1, 2)", "'de'"),
        (
            "Concat(&T, 'a', 'b'); SubString(Sub, T, 2, 1); StrCopy(&U, Sub); StrAssign(W, 'c'); Concat(U, W)",
            "'bc'",
        ),
        ("Replace('aaaa', 'aa', 'b')", "'bb'"),
        ("Replace('aa', 'a', 'aa')", "'aaaa'"),
        ("StrDelete(StrInsert('ac', 2, 'b'), 1, 1)", "'bc'"),
        ("s = 'abc'; StrDelete(s, 1, 1), s", "'abc'"),
        ("s = 'abc'; t = StrDelete(s, 1, 1); s + t", "'abcbc'"),
        (
            "StrAssign(s,'THIS IS A BOOK'); Replace(s,SubString(s,3,7),'ESE ARE'); Concat(s,'S')",
            "'THESE ARE BOOKS'",
        ),
        ("s='a'; t='b'; // both\ns//t||s // 连接", "'aba'"),
        ("s='a'。len(s)", "1"),
        ("若串S1='abcdef'，则StrLength(S1)的值是（ ）", "6"),
        ("设有两个串s='a'，t='b'。(1) len(s)=____ ② Concat(s,t)=（ ）", "'ab'"),
        ("Let s = 'ab' and t = 'cd'. Find Concat(s, t).", "'abcd'"),
        (
            "SString S, T; char a[10]=\"x\"; char *b=\"y\"; AString c(\"z\"); Concat(T, a, b); T + c + S",
            "'xyz'",
        ),
        ("RepStr('abcdef', 2, 3, 'x')", "'axef'"),
        ("s = 'abc'; StrDelete(&s, 1, 1); StrInsert(&s, 3, '😀'); s", "'bc😀'"),
        ("s = 'abc'; ClearString(s); StrEmpty(s)", "true"),
        ("StrEmpty(' ')", "false"),
        ("Index('abcabc', 'bc') + Index('abcabc', 'bc', 3) + Index('abc', 'x')", "7"),
        ("StrCompare('ab', 'abc') - StrCompare('😀', '￥')", "-2"),
        ("S = 'southeast'; S(3,2) + S[5] + 'university'(3,4) + S(7, 99)", "'theversst'"),
        ("AString S = 'ab'; S += 'ab'; S.Find('ab', 1) + Find(S, 'x') + S.Length()", "5"),
        ("S = ''; !S == ('a' != 'b')", "true"),
        ("len = 2; sub = 'xyz'; sub(0, len) + sub(sub, len, len(sub) - len)", "'xyy'"),
        ("t = SubString('abc', 3, 0)", "''"),
    ] {
        assert_eq!(value(program, 1), due, "{program}");
    }
    assert_eq!(value("Concat(SubString('abc', 0, 1), StrInsert('x', 0, 'y'))", 0), "'ayx'");
    assert_eq!(value("Index('abc', 'x')", 0), "-1");
}

#[test]
fn a_doubtful_edit_says_how_it_was_taken() {
    for (source, said) in [
        ("s='ab'; StrDelete(s,1,1); s", "as if it were written &s"),
        ("s='ab'\nStrDelete(s,1,1)\ns", "left s unchanged"),
    ] {
        let program = Program::new(source, None).unwrap();
        assert!(
            words::program::step(&program, program.steps() - 1, None, Lang::En)
                .plain()
                .contains(said),
            "{source}"
        );
    }
}

#[test]
fn an_error_points_at_its_place() {
    for (program, place, said) in [
        (
            "s = 'abc'\nSubString(s, 4, 0)",
            "4",
            "Line 2, column 14: pos must be from 1 to 3, but it is 4.",
        ),
        ("SubString('abc', 2, 1 + 2)", "1 + 2", "len must be from 0 to 2"),
        ("SubString('', 1, 0)", "SubString('', 1, 0)", "is empty"),
        ("Concat('a', 1)", "Concat('a', 1)", "Concat(S, T)"),
        ("Concat('a', b)", "b", "has no value"),
        ("s = 'a'; DestroyString(&s); s", "s", "has no value"),
        ("Reverse('a')", "Reverse", "no operation"),
        ("s = 'a'; s.insert(1, 'x')", "insert", "no operation"),
        ("len('abc", "'abc", "not closed"),
        ("len('a' 'b')", "'b'", "Expected a comma or )"),
        ("len(", "", "the program ends"),
        ("2147483647 + 1", "2147483647 + 1", "limit for a number"),
        ("Replace('a', '', 'b')", "Replace('a', '', 'b')", "empty"),
    ] {
        let Err(Error::Program(error)) = evaluate(program, None) else { panic!("{program}") };
        assert_eq!(String::from_iter(&error.excerpt), place);
        let message = Error::Program(error).to_string();
        assert!(message.contains(said), "{message}");
    }
}

#[test]
fn no_program_outgrows_the_limits() {
    let nested = |depth: usize| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(value(&nested(64), 1), "1");
    assert_eq!(value(&("1+".repeat(30_000) + "1"), 1), "30001");
    assert_eq!(value(&("!".repeat(60_000) + "''"), 1), "false");
    let big = "s='a';".to_string() + &"s+=s;".repeat(16);
    let copies: String = (0..4000).map(|number| format!("v{number}=s+'';")).collect();
    for (program, code) in [
        (nested(65), "too_deep"),
        (nested(30_000), "too_deep"),
        (" ".repeat(65_537), "too_long"),
        (big.clone() + "s+s", "too_long"),
        (big.clone() + "Replace(s,'a',s)", "too_long"),
        (big.clone() + &copies, "too_long"),
        (big + &"Index(s,s);".repeat(5000), "too_long"),
    ] {
        assert_eq!(evaluate(&program, None).unwrap_err().code(), code);
    }
}

#[test]
fn a_students_result_is_judged_exactly() {
    use Verdict::*;
    for (program, typed, verdict) in [
        ("'A B'", "‘A B’", Correct),
        ("'A B'", " A␣B ", Correct),
        ("'A B'", "a b", Wrong),
        ("'A B'", "AB", Wrong),
        ("'A '", "A", Wrong),
        ("'A'", "'A '", Wrong),
        ("''", "空串", Correct),
        ("''", "' '", Wrong),
        ("len('ab')", "２", Correct),
        ("len('ab')", "two", Unreadable),
        ("StrCompare('a', 'c')", "-2", Correct),
        ("StrCompare('a', 'c') + 0", "-2", Wrong),
        ("!''", "假", Wrong),
    ] {
        assert_eq!(Program::new(program, None).unwrap().judge(typed), verdict, "{program} {typed}");
    }
}

#[test]
fn substring_counts() {
    let [abcd, software] =
        ["abcd", "software"].map(|text| substrings::count(&chars(text)).by_position);
    assert_eq!(
        [
            Counted::NonEmpty.of(abcd),
            Counted::Proper.of(abcd),
            Counted::All.of(software),
            Counted::Proper.of(software)
        ],
        [10, 9, 37, 35]
    );
    for text in strings("abc", 0..=7) {
        let all: BTreeSet<&str> = (0..text.len())
            .flat_map(|start| (start..text.len()).map(move |end| (start, end)))
            .map(|(start, end)| &text[start..=end])
            .collect();
        assert_eq!(substrings::count(&chars(&text)).distinct, all.len() as u64, "{text}");
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn searching_agrees_with_the_standard_library(s in "[ab]{0,12}", t in "[ab]{1,3}", v in "[ac]{0,2}") {
        prop_assert_eq!(value(&format!("Replace('{s}', '{t}', '{v}')"), 1), format!("'{}'", s.replace(&t, &v)));
        prop_assert_eq!(value(&format!("Index('{s}', '{t}')"), 1), s.find(&t).map_or(0, |at| at + 1).to_string());
    }

    #[test]
    fn any_program_runs_or_is_refused(
        source in r"(s='ab';)?(s|t|'ab'|''|[-012(),;&=+!\[\].\n'?]|\(s,|,1\)|Concat|subs|Index|Replace|StrDelete|Destroy|\.Find|len|设|\PC){0,12}",
    ) {
        match Program::new(&source, None) {
            Err(error) => prop_assert!(!error.message(Lang::Zh).is_empty()),
            Ok(program) => for index in 0..program.steps() {
                let step = program.step(index);
                prop_assert_eq!(step.is_none(), index == 0 || index + 1 == program.steps());
                prop_assert!(!words::program::step(&program, index, step.as_ref(), Lang::En).is_empty());
                prop_assert!(program.statements_around(index).0 <= index);
            },
        }
    }
}
