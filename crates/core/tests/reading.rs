mod support;

use chuan_core::export::{self, Format};
use chuan_core::{Convention, Homework, Id, Lang, Report, Verdict, check};
use proptest::prelude::*;
use proptest::sample::select;
use support::{chars, fixture, oracle, seeded};

const NEXT: &[i32] = &[0, 1, 1, 1, 2, 3];
const NEXT0: &[i32] = &[-1, 0, 0, 0, 1, 2];
const NEXTVAL: &[i32] = &[0, 1, 1, 0, 1, 3];

fn read(pattern: &str, answer: &str) -> Report {
    check(&Homework::new(pattern, answer)).unwrap()
}

fn values(report: &Report) -> Vec<&[i32]> {
    report.rows.iter().map(|row| &row.values[..]).collect()
}

/// Reports every answer that fails, and not just the first.
fn expect_all(answers: &[&str], holds: impl Fn(&Report) -> bool) {
    let reports = answers.iter().map(|answer| (answer, read("abcabd", answer)));
    let failed: Vec<String> = reports
        .filter(|(_, report)| !holds(report))
        .map(|(answer, report)| {
            format!("{answer:?} → {:?} {}", values(&report), report.message(Lang::En))
        })
        .collect();
    assert!(failed.is_empty(), "{}", failed.join("\n"));
}

#[test]
fn one_example_of_each_kind() {
    for case in fixture("answers") {
        let mut homework =
            Homework::new(case["pattern"].as_str().unwrap(), case["answer"].as_str().unwrap());
        homework.convention =
            case["convention"].as_str().map(|id| Convention::parse("", id).unwrap());
        let report = check(&homework).unwrap();
        assert_eq!(report.verdict.id(), case["verdict"], "{case} {report:?}");
        for due in case["conventions"].as_array().into_iter().flatten() {
            assert!(
                report.rows.iter().flat_map(|row| &row.conventions).any(|found| found.id() == due),
                "{case}"
            );
        }
        assert_eq!(
            report.rows.first().and_then(|row| row.first_wrong),
            case["firstWrong"].as_u64().map(|at| at as usize)
        );
    }
}

#[test]
fn one_table_in_many_wrappings() {
    let answers = [
        "“011123”",
        "**0 1 1 1 2 3**",
        "`011123`",
        "01**1**123",
        "_0 1 1 1 2 3_",
        "__011123__",
        "「0，1，1，1，2，3」",
        "```c\nint next[] = {0, 1, 1, // first half\n  1, 2, 3};  /* 6 cells */\n```",
        "std::vector<int> next = {0,1,1,1,2,3};",
        "int[] next = new int[]{0,1,1,1,2,3};",
        "next = np.array([0, 1, 1, 1, 2, 3])",
        "$\\{0,1,1,1,2,3\\}$",
        "\\[0\\ 1\\ 1\\ 1\\ 2\\ 3\\]",
        "0 1 \\textcolor{red}{1} {\\color{blue}1} \\color[rgb]{1,0,0}{2} \\mathbf{3}",
        "\\begin{array}{|*{7}{c|}}\\hline j&1&2&3&4&5&6\\\\\\hline \\text{next}[j]&0&1&1&1&2&3\\\\[2pt]\\end{array}",
        "<font color=\"#ff0000\">0 1 1</font>&nbsp;1 2 <b>3</b>",
        "[color=#f00]011123[/color]",
        "\u{1b}[31m0 1 1 1 2 3\u{1b}[0m",
        "<table><tr><td>j</td><td>1</td><td>2</td><td>3</td><td>4</td><td>5</td><td>6</td></tr>\n<tr><td>next</td>\n<td>0</td>\n<td>1</td><td>1</td><td>1</td><td>2</td><td>3</td></tr></table>",
        "我算的next数组是011123，对吗？",
        "第3题：next 为 0 1 1 1 2 3（下标从1开始）",
        "I got 0 1 1 1 2 3, is it right?",
        "模式串 abcabd 的 next 数组为 011123",
        "P = \"abcabd\", next = [0, 1, 1, 1, 2, 3]",
        "abcabd: 011123",
        "next (1-based): 0 1 1 1 2 3",
        "next[1..6] = 0 1 1 1 2 3",
        "next[j]=011123",
        "next[6] = 0 1 1 1 2 3",
        "next[0,1,1,1,2,3]",
        "next1: 0 1 1 1 2 3",
        "next011123",
        "答案：（C）011123",
        "C 011123",
        "D、0,1,1,1,2,3",
        "(2) 0 1 1 1 2 3",
        "1、0 1 1 1 2 3",
        "3. 011123",
        "0 1 1 1 2 3 (next)",
        "011 123",
        "0-1-1-1-2-3",
        "0.1.1.1.2.3",
        "0/1/1/1/2/3",
        "0;1;1;1;2;3;",
        "[0][1][1][1][2][3]",
        "0.0 1.0 1.0 1.0 2.0 3.0",
        "0 1 1\n1 2 3",
        "- 0\n- 1\n- 1\n- 1\n- 2\n- 3",
        "> 0 1 1 1 2 3",
        "0\n\n1\n\n1\n\n1\n\n2\n\n3",
        "1. 0\n2. 1\n3. 1\n4. 1\n5. 2\n6. 3",
        "{1: 0, 2: 1, 3: 1, 4: 1, 5: 2, 6: 3}",
        "a 0\nb 1\nc 1\na 1\nb 2\nd 3",
        "next[6]=3; next[1]=0; next[2]=1; next[3]=1; next[4]=1; next[5]=2",
        "next(1)=0 next(2)=1 next(3)=1 next(4)=1 next(5)=2 next(6)=3",
        "1 2 3 4 5 6\na b c a b d\n0 1 1 1 2 3",
        "j,T,next\n1,a,0\n2,b,1\n3,c,1\n4,a,1\n5,b,2\n6,d,3",
        "| j | T[j] | next[j] |\n|:-:|:-:|:-:|\n| 1 | a | 0 |\n| 2 | b | 1 |\n| 3 | c | 1 |\n| 4 | a | 1 |\n| 5 | b | 2 |\n| 6 | d | **3** |",
        "| a | b | c | a | b | d |\n|---|---|---|---|---|---|\n| 0 | 1 | 1 | 1 | 2 | 3 |",
        "j: 123456\nT: abcabd\nnext: 011123",
        "next\t0\t1\t1\t1\t2\t3\nj\t1\t2\t3\t4\t5\t6",
        "\"next\",\"0\",\"1\",\"1\",\"1\",\"2\",\"3\"",
        "ｎｅｘｔ＝０１１１２３",
        "0\u{200b}1\u{200b}1123",
        "**next**: 011123",
        "*next*: 011123",
        "'next': [0,1,1,1,2,3]",
        "未优化的 next：011123",
        "123456\nabcabd\n011123",
        "0 1 1 1 2 3\n1 2 3 4 5 6",
        "next+1: 0 1 1 1 2 3",
        "+1: 0 1 1 1 2 3",
        "next[1-6]: 011123",
        "next[0:6] = 011123",
        "next[j] (1≤j≤6): 0 1 1 1 2 3",
        "n=6, next=011123",
        "011123 (5分)",
        "next2: 011123",
        "2：0 1 1 1 2 3",
        "```python3\n[0,1,1,1,2,3]\n```",
        "0 1 1 1 2 3\nexit code 0",
        "Q1: 0 1 1 1 2 3",
        "4.2 next: 011123",
        "按408的写法：011123",
        "011123，共6个",
        "张三 12:30\n011123",
        "next (not nextval): 0 1 1 1 2 3",
        "next数组（不是nextval）：011123",
        "a(0) b(1) c(1) a(1) b(2) d(3)",
        "a:0 b:1 c:1 a:1 b:2 d:3",
        "j=1,next=0\nj=2,next=1\nj=3,next=1\nj=4,next=1\nj=5,next=2\nj=6,next=3",
        "j\tT\tnext\n0\t\t\n1\ta\t0\n2\tb\t1\n3\tc\t1\n4\ta\t1\n5\tb\t2\n6\td\t3",
        "j 1 2 3\nT a b c\nnext 0 1 1\nj 4 5 6\nT a b d\nnext 1 2 3",
        "bad luck, 011123",
        "Date,2024-12-05\nnext,0,1,1,1,2,3",
        "j,T,next\n1.0,a,0.0\n2.0,b,1.0\n3.0,c,1.0\n4.0,a,1.0\n5.0,b,2.0\n6.0,d,3.0",
    ];
    expect_all(&answers, |report| report.verdict == Verdict::Correct && values(report) == [NEXT]);
    let answers = [
        "- 1 0 0 0 1 2",
        "$-1$ & 0 & 0 & 0 & 1 & 2",
        "－１，０，０，０，１，２",
        "next: —1 0 0 0 1 2",
        "- -1 0 0 0 1 2",
        "next0 -1 0 0 0 1 2",
        "\\-1 0 0 0 1 2",
        "-**1** 0 0 0 1 2",
        "负1 0 0 0 1 2",
    ];
    expect_all(&answers, |report| report.verdict == Verdict::Correct && values(report) == [NEXT0]);
}

#[test]
fn two_tables_keep_their_own_labels() {
    let answers = [
        "next: 0 1 1 1 2 3 nextval: 0 1 1 0 1 3",
        "011123 (next), 011013 (nextval)",
        "011123 是 next，011013 是 nextval",
        "next 和 nextval 分别是 011123 和 011013",
        "011123, 011013",
        "[0,1,1,1,2,3],[0,1,1,0,1,3]",
        "0 1 1 1 2 3 / 0 1 1 0 1 3",
        "next\n011123\nnextval\n011013",
        "011123\nnext\n011013\nnextval",
        "0 1 1 1 2 3 ← next\n0 1 1 0 1 3 ← nextval",
        "0\t1\t1\t1\t2\t3\n0\t1\t1\t0\t1\t3",
        "next\tnextval\n0\t0\n1\t1\n1\t1\n1\t0\n2\t1\n3\t3",
        "(1) 011123\n(2) 011013",
        "(1) next: 011123 (2) nextval: 011013",
        "1. next: 011123 2. nextval: 011013",
        "next=011123,修正后=011013",
        "next[1]=0 nextval[1]=0 next[2]=1 nextval[2]=1 next[3]=1 nextval[3]=1 next[4]=1 nextval[4]=0 next[5]=2 nextval[5]=1 next[6]=3 nextval[6]=3",
    ];
    expect_all(&answers, |report| {
        report.verdict == Verdict::Correct && values(report) == [NEXT, NEXTVAL]
    });
}

#[test]
fn a_nextval_label_binds_wherever_it_stands() {
    let answers = [
        "011123 (nextval)",
        "**NextVal**：`011123`",
        "next_val = 011123",
        "next val: 011123",
        "next*: 011123",
        "修正的next数组：011123",
        "next 数组（改进后）：011123",
        "nextval\n\n0 1 1 1 2 3",
        "\\textbf{nextval} & 0 & 1 & 1 & 1 & 2 & 3",
        "011013 (next) 011123 (nextval)",
        "int nextval[6] = {0,1,1,1,2,3};",
        "nextval[j]\n0\n1\n1\n1\n2\n3",
        "next\\_val: 011123",
        "next: 011123 (nextval)",
        "答案 011123 // nextval",
        "{0,1,1,1,2,3}; // nextval",
        "\\text{next}_{val}=011123",
        "nval: 011123",
        "prefix function: 011123",
    ];
    expect_all(&answers, |report| report.verdict == Verdict::OtherConvention);
}

#[test]
fn what_is_unclear_is_never_correct() {
    let unreadable = [
        "O 1 1 1 2 3",
        "0 1 1 1 2 x",
        "01l123",
        "0 1 ? 1 2 3",
        "0 1 _ 1 2 3",
        "0 1 1 … 3",
        "0 1 1.5 2 3",
        "0 1 1 1 2 3 or 4",
        "0 1 1 1 ~~2~~ 3",
        "0 1 1 1 2 99999999999",
        "next[1]=0 next[2]=1 next[2]=1 next[4]=1 next[5]=2 next[6]=3",
        "next[2]=0 next[3]=1 next[4]=1 next[5]=1 next[6]=2 next[7]=3",
        "T a b c a b c\nnext 0 1 1 1 2 3",
        "next",
        "0 1 1 1 2 3²",
        "T ababab\nnext 011123",
        "xyzxy的next为011123",
        "0 1 1 1 1+1 3",
        "j 1 2 3 4 5 6\nT a b c a b d",
    ];
    expect_all(&unreadable, |report| report.verdict == Verdict::Unreadable);
    let miscounted = [
        "0 1 1 12 3",
        "0,1,,1,2,3",
        "0 1 1 1 2\n0 1 1 0 1",
        "0\t1\t1\t1\t2\n0\t1\t1\t0\t1",
        "j 1 2 3 4 5 6\nnext 0 1 1",
    ];
    expect_all(&miscounted, |report| report.verdict == Verdict::WrongLength);
}

#[test]
fn no_table_is_dropped_for_looking_like_a_subscript() {
    for answer in [
        "next为[011]，nextval为[002]",
        "next[011], nextval[002]",
        "next[110], nextval[002]",
        "next为012，nextval为[011]。",
    ] {
        let report = read("aab", answer);
        assert!(report.rows.len() == 2 && report.verdict != Verdict::Correct, "{answer}");
    }
}

#[test]
fn long_values_are_split_only_one_way() {
    let report = read("aaaaaaaaaaaab", "0123456789101113");
    assert_eq!((report.verdict, report.rows[0].first_wrong), (Verdict::Wrong, Some(12)));
    let report = read("aaaaaaaaaaaab", "012345678911111");
    assert!(report.message(Lang::En).contains("more than one way"), "{report:?}");
}

#[test]
fn the_pattern_is_read_as_meant_and_says_how() {
    for (typed, answer, meant) in [
        ("模式串：“abcabd”", "011123", "abcabd"),
        ("char *p = \"ab ab\";", "01112", "ab ab"),
        ("模式串 T = 'abcabd'", "011123", "abcabd"),
        (" **abcabd** ", "6 0 1 1 1 2 3", "abcabd"),
        ("['a', 'b', 'a']", "011", "aba"),
        ("a b a", "0 1 1", "aba"),
        ("👩\u{200d}💻", "0 0 0", "👩\u{200d}💻"),
        ("S1=\"aab\"", "next数组为[012]。", "aab"),
        ("模式串P为“aab”", "a\t1\t0\na\t2\t1\nb\t3\t2", "aab"),
        ("模式串aab", "j\t0\t1\t2\t3\nT\ta\ta\tb\t\\0\nnext\t-1\t0\t1\t0", "aab"),
        ("《aab》。", "j 0 1 2 3\nT # a a b\nnext 0 0 1 2", "aab"),
        ("(ab)", "0 1 1 1", "(ab)"),
        ("ab", "1\t0\n2\t1", "ab"),
        ("", "aab的next为012", "aab"),
        ("a b a", "0 1 1 1 1", "a b a"),
        ("ab ", "0 0 0", "ab "),
        ("t=t=", "0 1 1 2", "t=t="),
        ("\"a\"", "0 0 1", "\"a\""),
        ("0101", "T 0 1 0 1\nnext 0 1 1 2", "0101"),
        ("0101", "0 1 0 1\n0 1 1 2", "0101"),
        ("a1a1", "a1a1 的 next 是 0112", "a1a1"),
        ("", "S | t | s | t\nnext | 0 | 1 | 1", "tst"),
        ("", "模式串 T = \"ab ab\"\nnext = 0 1 1 1 2", "ab ab"),
    ] {
        let report = read(typed, answer);
        assert_eq!(
            (String::from_iter(&report.pattern).as_str(), report.verdict),
            (meant, Verdict::Correct),
            "{typed} {report:?}"
        );
        assert!(typed == meant || !report.notes.is_empty(), "{typed}");
    }
    assert_eq!(read("a b", "2 0 1").verdict, Verdict::Wrong);
    let mut homework = Homework::new("a b a", "0 1 1");
    homework.literal = true;
    assert_eq!(check(&homework).unwrap().verdict, Verdict::WrongLength);
}

#[test]
fn the_largest_answers_are_judged_and_larger_ones_refused() {
    for unit in [
        "0 ",
        "1",
        "0\n",
        "\n",
        "<",
        "/*",
        "\\begin{",
        "next[",
        "[",
        "-",
        "- ",
        "a",
        "next ",
        "0 0\n",
        "*",
        "0.",
        "T ",
        "char ",
        "\"",
        "next[1]=0 ",
    ] {
        let answer = unit.repeat(65_536 / unit.len());
        assert_ne!(read(&"ab".repeat(128), &answer).verdict, Verdict::Correct);
        assert_eq!(
            check(&Homework::new("ab", &(answer + &" ".repeat(16)))).unwrap_err().code(),
            "too_long"
        );
    }
}

fn written(values: &[i32]) -> impl Strategy<Value = String> + use<> {
    let separator = select(
        &[" ", ",", ", ", "，", "、", "\t", " | ", " & ", "\n", "\r\n", "\u{3000}", "; "][..],
    );
    let cell =
        select(&["#", "#", "**#**", "`#`", "$#$", "\\textcolor{red}{#}", "<b>#</b>", "\"#\""][..]);
    let whole = select(&["#", "[#]", "{#};", "“#”", "（#）", "```\n#\n```", "#。"][..]);
    let label = select(
        &[
            "#",
            "next: #",
            "next[j] = #",
            "**next** #",
            "# (next)",
            "答案：#",
            "B. #",
            "int next[] = #",
        ][..],
    );
    let values = values.to_vec();
    (
        separator,
        prop::collection::vec(cell, values.len()),
        whole,
        label,
        select(&["-", "−", "–", "－"][..]),
        any::<bool>(),
    )
        .prop_map(move |(separator, cells, whole, label, minus, full_width)| {
            let digit = |c: char| {
                if full_width && c != '-' { char::from_u32(c as u32 + 0xfee0).unwrap() } else { c }
            };
            let number = |value: &i32| {
                value.to_string().chars().map(digit).collect::<String>().replace('-', minus)
            };
            let cells: Vec<String> = values
                .iter()
                .zip(cells)
                .map(|(value, cell)| cell.replace('#', &number(value)))
                .collect();
            label.replace('#', &whole.replace('#', &cells.join(separator)))
        })
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn any_row_reads_back_from_any_mix_of_forms(
        (row, answer) in prop::collection::vec(-1..14, 2..14).prop_flat_map(|row| (Just(row.clone()), written(&row)))
    ) {
        let report = read(&"a".repeat(row.len()), &answer);
        prop_assert_eq!(values(&report), [&row[..]], "{:?}", answer);
    }

    #[test]
    fn exports_read_back_with_their_pattern(
        pattern in r"[ab串][ab串01|&*_$#{}<>\\ ]{0,12}[ab串]",
        convention in select(Convention::ALL),
        format in select(Format::ALL),
    ) {
        let answer = export::tables(&chars(&pattern), &[convention], convention.usual_base(), format);
        let report = read("", &answer);
        prop_assert_eq!(&report.pattern, &chars(&pattern), "{}", answer);
        prop_assert_eq!(values(&report), [oracle::table(&chars(&pattern), convention)], "{}", answer);
    }

    #[test]
    fn nothing_panics(
        pattern in r#"([ab0 ,"'*=：“]|T|模式串){0,8}"#,
        answer in r#"([-012 ,.\n\t|&\\{}\[\]()<>=:*_/"`串“、²]|next|val|模式|T|j|\\color|\\begin|\PC){0,40}"#,
    ) {
        let report = read(&pattern, &answer);
        prop_assert!(!report.message(Lang::En).is_empty());
        for row in report.rows.iter().filter(|row| row.verdict == Verdict::Correct && row.padding.is_none()) {
            prop_assert_eq!(&row.values, &oracle::table(&report.pattern, row.conventions[0]));
        }
    }
}
