//! Tokens to instructions. It recurses only on brackets, whose depth is limited.

mod statement;

use super::lexer::Token;
use super::{Caveat, Expected, Failure, Fault, Function, Span, Value};
use crate::limits;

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

pub struct Parser {
    tokens: Vec<(Token, Span)>,
    at: usize,
    depth: usize,
    statement_start: usize,
    pub code: Vec<(Instruction, Span)>,
    /// The variables, by number.
    pub names: Vec<String>,
    /// Their numbers, in the order of their names.
    sorted: Vec<usize>,
    pub caveat: Option<Caveat>,
}

pub fn parse(tokens: Vec<(Token, Span)>) -> Result<Parser, Failure> {
    let mut parser = Parser {
        tokens,
        at: 0,
        depth: 0,
        statement_start: 0,
        code: Vec::new(),
        names: Vec::new(),
        sorted: Vec::new(),
        caveat: None,
    };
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
            // With a space after it, the dot is a full stop.
            let is_method = self.is(0, &["."])
                && self.is(2, &["("])
                && self.tokens[self.at + 1].1.start == self.span().end;
            let (function, close) = match self.peek(1) {
                Token::Name(name) if is_method => {
                    let function = Function::method(name);
                    self.at += 1;
                    let function = function.ok_or((Fault::UnknownOperation, self.span()))?;
                    self.at += 1;
                    (function, ')')
                }
                _ if self.is(0, &["("]) && !self.is(1, &[")"]) => (Function::Slice, ')'),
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
        let (start, is_first) = (self.span().start, self.at == self.statement_start);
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
        let is_whole_statement = self.depth == 0 && is_first;
        let in_place = is_whole_statement && self.is(0, &[";"]);
        let stores = receives || function.changes_first(by_reference || in_place);
        if let Some(name) = first.as_ref().filter(|name| {
            !by_reference
                && self.find(name).is_ok()
                && function.changes_first(true) != function.changes_first(false)
        }) && (receives || (is_whole_statement && self.has_later_statement()))
        {
            self.caveat.get_or_insert(Caveat { variable: name.clone(), was_changed: stores });
        }
        let target = first.filter(|_| stores).map(|name| self.variable(&name));
        self.apply(function, arguments, target, start);
        Ok(())
    }
}
