//! Tokens to instructions. It recurses only on brackets, whose depth is limited.

use super::lexer::Token;
use super::{Expected, Failure, Fault, Function, Span, Value};
use crate::limits;
use crate::storage::Operation;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Instruction {
    Push(Value),
    Load(usize),
    /// Applies `function` to the top values, and stores the result if there is a `target`.
    Apply {
        function: Function,
        arguments: usize,
        target: Option<usize>,
    },
    /// Takes the brackets around the top value into its span.
    Group,
    /// Ends a statement.
    Finish,
}

/// Words of an exercise, and type names, that may stand before a statement.
const LEAD_INS: &[&str] = &[
    "设",
    "已知",
    "若",
    "令",
    "则",
    "求",
    "执行",
    "串",
    "设串",
    "字符串",
    "设字符串",
    "let",
    "then",
    "find",
    "string",
    "sstring",
    "hstring",
    "astring",
    "lstring",
    "int",
    "char",
    "bool",
];

pub struct Parser {
    tokens: Vec<(Token, Span)>,
    at: usize,
    depth: usize,
    pub code: Vec<(Instruction, Span)>,
    /// The variables, by number.
    pub names: Vec<String>,
    /// Their numbers, in the order of their names.
    sorted: Vec<usize>,
}

pub fn parse(tokens: Vec<(Token, Span)>) -> Result<Parser, Failure> {
    let mut parser =
        Parser { tokens, at: 0, depth: 0, code: Vec::new(), names: Vec::new(), sorted: Vec::new() };
    loop {
        while parser.eat_any(&[";", ",", "\n", ".", "?"]).is_some() {}
        if *parser.peek(0) == Token::End {
            return if parser.code.is_empty() { Err((Fault::Empty, 0..0)) } else { Ok(parser) };
        }
        parser.statement()?;
    }
}

impl Parser {
    fn peek(&self, ahead: usize) -> &Token {
        &self.tokens[(self.at + ahead).min(self.tokens.len() - 1)].0
    }

    fn is(&self, ahead: usize, signs: &[&str]) -> bool {
        matches!(self.peek(ahead), Token::Sign(sign) if signs.contains(sign))
    }

    fn span(&self) -> Span {
        self.tokens[self.at].1.clone()
    }

    fn skip_line_ends(&mut self) {
        while self.is(0, &["\n"]) {
            self.at += 1;
        }
    }

    fn eat_any(&mut self, signs: &[&str]) -> Option<&'static str> {
        if self.depth > 0 {
            self.skip_line_ends();
        }
        let Token::Sign(sign) = *self.peek(0) else { return None };
        signs.contains(&sign).then(|| {
            self.at += 1;
            sign
        })
    }

    fn expected<T>(&self, what: Expected) -> Result<T, Failure> {
        Err((Fault::Expected(what), self.span()))
    }

    fn emit(&mut self, instruction: Instruction, start: usize) {
        self.code.push((instruction, start..self.tokens[self.at - 1].1.end));
    }

    fn apply(&mut self, function: Function, arguments: usize, target: Option<usize>, start: usize) {
        self.emit(Instruction::Apply { function, arguments, target }, start);
    }

    fn find(&self, name: &str) -> Result<usize, usize> {
        self.sorted
            .binary_search_by(|&number| self.names[number].as_str().cmp(name))
            .map(|at| self.sorted[at])
    }

    fn variable(&mut self, name: &str) -> usize {
        self.find(name).unwrap_or_else(|at| {
            self.sorted.insert(at, self.names.len());
            self.names.push(name.into());
            self.names.len() - 1
        })
    }

    fn ends_statement(&self, ahead: usize) -> bool {
        *self.peek(ahead) == Token::End || self.is(ahead, &[";", ",", "\n", ".", "?"])
    }

    fn statement(&mut self) -> Result<(), Failure> {
        while matches!(self.peek(0), Token::Name(word) if LEAD_INS.contains(&word.to_ascii_lowercase().as_str()))
            && (matches!(self.peek(1), Token::Name(_)) || self.is(1, &[":"]))
        {
            self.at += 1 + usize::from(self.is(1, &[":"]));
        }
        let start = self.span().start;
        match self.peek(0).clone() {
            Token::Name(name) if self.is(1, &["=", ":=", "+="]) && !self.ends_statement(2) => {
                let appends = self.is(1, &["+="]);
                if appends {
                    self.primary()?;
                }
                self.at += if appends { 1 } else { 2 };
                self.expression()?;
                let target = Some(self.variable(&name));
                let (function, arguments) =
                    if appends { (Function::Add, 2) } else { (Function::Set, 1) };
                self.apply(function, arguments, target, start);
            }
            _ => self.expression()?,
        }
        self.emit(Instruction::Finish, start);
        // An exercise may end in `= ?`.
        self.at += usize::from(self.is(0, &["="]) && self.ends_statement(1));
        if self.ends_statement(0) { Ok(()) } else { self.expected(Expected::EndOfStatement) }
    }

    fn expression(&mut self) -> Result<(), Failure> {
        let start = self.span().start;
        self.sum()?;
        while let Some(sign) = self.eat_any(&["==", "!=", "<", "<=", ">", ">="]) {
            self.sum()?;
            self.apply(Function::Relation(sign), 2, None, start);
        }
        Ok(())
    }

    fn sum(&mut self) -> Result<(), Failure> {
        let start = self.span().start;
        self.signed()?;
        while let Some(sign) = self.eat_any(&["+", "-"]) {
            self.signed()?;
            self.apply(
                if sign == "+" { Function::Add } else { Function::Subtract },
                2,
                None,
                start,
            );
        }
        Ok(())
    }

    fn signed(&mut self) -> Result<(), Failure> {
        let mut signs = Vec::new();
        while let Some(sign) = self.eat_any(&["-", "!"]) {
            signs.push((sign, self.tokens[self.at - 1].1.start));
        }
        self.postfixed()?;
        for (sign, start) in signs.into_iter().rev() {
            match self.code.last_mut() {
                Some((Instruction::Push(Value::Number(number)), span)) if sign == "-" => {
                    (*number, span.start) = (-*number, start)
                }
                _ => self.apply(
                    if sign == "-" { Function::Negate } else { Function::Not },
                    1,
                    None,
                    start,
                ),
            }
        }
        Ok(())
    }

    /// A value followed by the class's `(pos, len)`, `[i]` or `.Find(…)`.
    fn postfixed(&mut self) -> Result<(), Failure> {
        let start = self.span().start;
        self.primary()?;
        loop {
            let is_method = self.is(0, &["."]) && self.is(2, &["("]);
            let (function, close) = match self.peek(1) {
                Token::Name(name) if is_method => {
                    let function = Function::named(name);
                    self.at += 1;
                    let function = function.ok_or((Fault::UnknownOperation, self.span()))?;
                    self.at += 1;
                    (
                        if function == Function::Named(Operation::SubString) {
                            Function::Slice
                        } else {
                            function
                        },
                        ')',
                    )
                }
                _ if self.is(0, &["("]) => (Function::Slice, ')'),
                _ if self.is(0, &["["]) => (Function::At, ']'),
                _ => return Ok(()),
            };
            self.open()?;
            let arguments = self.arguments(close)?;
            self.apply(function, 1 + arguments, None, start);
        }
    }

    fn primary(&mut self) -> Result<(), Failure> {
        let span = self.span();
        let instruction = match self.peek(0).clone() {
            Token::Number(number) => Instruction::Push(Value::Number(number)),
            Token::Text(text) => Instruction::Push(Value::Text(text.into())),
            Token::Name(name) => {
                match (self.find(&name), Function::named(&name).filter(|_| self.is(1, &["("]))) {
                    // A string called `sub` can still be sliced, as in `sub(0, 2)`.
                    (known, Some(function))
                        if known.is_err() || !matches!(self.peek(2), Token::Number(_)) =>
                    {
                        return self.call(function);
                    }
                    (Ok(variable), _) => Instruction::Load(variable),
                    _ if self.is(1, &["("]) => return Err((Fault::UnknownOperation, span)),
                    _ => Instruction::Push(Value::Truth(
                        name.to_ascii_lowercase()
                            .parse()
                            .map_err(|_| (Fault::UnknownName, span.clone()))?,
                    )),
                }
            }
            Token::Sign("(") => {
                self.open()?;
                self.expression()?;
                self.close(')')?;
                self.emit(Instruction::Group, span.start);
                return Ok(());
            }
            _ => return self.expected(Expected::Value),
        };
        self.at += 1;
        self.emit(instruction, span.start);
        Ok(())
    }

    fn open(&mut self) -> Result<(), Failure> {
        if self.depth == limits::NESTING {
            return Err((Fault::TooDeep, self.span()));
        }
        (self.depth, self.at) = (self.depth + 1, self.at + 1);
        self.skip_line_ends();
        Ok(())
    }

    fn close(&mut self, bracket: char) -> Result<(), Failure> {
        if self.eat_any(&[if bracket == ')' { ")" } else { "]" }]).is_none() {
            return self.expected(Expected::Closing(bracket));
        }
        self.depth -= 1;
        Ok(())
    }

    /// The arguments up to and including the closing bracket, and how many there are.
    fn arguments(&mut self, close: char) -> Result<usize, Failure> {
        let mut count = 0;
        while (count == 0 && !self.is(0, &[")"])) || self.eat_any(&[","]).is_some() {
            self.skip_line_ends();
            self.expression()?;
            count += 1;
        }
        self.close(close).map(|()| count)
    }

    /// How many commas the brackets just opened hold, not counting those in inner brackets.
    fn commas(&self) -> usize {
        let mut depth = 0;
        let inside = self.tokens[self.at..].iter().map_while(|(token, _)| {
            depth += i32::from(matches!(token, Token::Sign("(" | "[")))
                - i32::from(matches!(token, Token::Sign(")" | "]")));
            (depth >= 0).then_some(depth == 0 && *token == Token::Sign(","))
        });
        inside.filter(|&is_comma| is_comma).count()
    }

    fn call(&mut self, function: Function) -> Result<(), Failure> {
        let start = self.span().start;
        self.at += 1;
        self.open()?;
        let by_reference = self.eat_any(&["&"]).is_some();
        let first = match self.peek(0) {
            Token::Name(name) if self.is(1, &[",", ")"]) => Some(name.clone()),
            _ if by_reference => return self.expected(Expected::Name),
            _ => None,
        };
        // The books' extra first argument only receives the result.
        let receives = first.is_some() && function.inputs_after_result() == Some(self.commas());
        if receives {
            self.at += 2;
            self.skip_line_ends();
        }
        let arguments = self.arguments(')')?;
        let stores = receives || function.changes_first(by_reference);
        let target = first.filter(|_| stores).map(|name| self.variable(&name));
        self.apply(function, arguments, target, start);
        Ok(())
    }
}
