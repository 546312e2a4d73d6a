//! Runs the instructions. A step is found by running again up to it, so none has to be kept.

use super::parser::{Instruction, parse};
use super::{Caveat, Effect, Failure, Fault, Function, Span, Value, lexer, locate};
use crate::storage::Operation;
use crate::{Error, Field, limits};

/// Bounds on time and memory that no exercise comes near: characters handled, and held at once.
const MOST_HANDLED: usize = 400 * limits::TEXT;
const MOST_HELD: usize = 80 * limits::TEXT;

pub struct Program {
    pub source: Vec<char>,
    pub base: i64,
    pub value: Value,
    pub caveat: Option<Caveat>,
    names: Vec<String>,
    code: Vec<(Instruction, Span)>,
    /// Where in the code each step is.
    applications: Vec<usize>,
}

/// One operation being applied.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ProgramStep {
    pub function: Function,
    pub span: Span,
    pub statement: Span,
    pub arguments: Vec<(Value, Span)>,
    pub effect: Effect,
    /// The variable that receives the result.
    pub target: Option<String>,
    /// The parts of the statement, outside this one, that already have their values.
    pub pending: Vec<(Value, Span)>,
    /// Whether the result is the whole statement's, and another statement follows.
    pub is_discarded: bool,
}

#[derive(Default)]
struct State {
    stack: Vec<(Value, Span)>,
    variables: Vec<Option<Value>>,
    last: Option<Value>,
    handled: usize,
    in_variables: usize,
}

fn size(value: &Value) -> usize {
    if let Value::Text(text) = value { text.len() } else { 0 }
}

impl Program {
    pub fn new(source: &str, base: Option<i64>) -> Result<Self, Error> {
        limits::typed(source)?;
        let base = limits::within(Field::Named("base"), base.unwrap_or(1), 0, 1)?;
        let source: Vec<char> = source.chars().collect();
        let parsed =
            lexer::tokens(&source).and_then(parse).map_err(|failure| locate(&source, failure))?;
        let applications = (0..parsed.code.len())
            .filter(|&at| matches!(parsed.code[at].0, Instruction::Apply { .. }))
            .collect();
        let mut program = Self {
            source,
            base,
            value: Value::Number(0),
            caveat: parsed.caveat,
            names: parsed.names,
            code: parsed.code,
            applications,
        };
        let state =
            program.run(program.code.len()).map_err(|failure| locate(&program.source, failure))?;
        program.value = state.last.unwrap_or(program.value);
        Ok(program)
    }

    /// The start, each operation, and the end.
    pub fn steps(&self) -> usize {
        self.applications.len() + 2
    }

    /// `None` at the start and at the end.
    pub fn step(&self, index: usize) -> Option<ProgramStep> {
        let at = *self.applications.get(index.checked_sub(1)?)?;
        let (Instruction::Apply { function, arguments, target }, span) = self.code[at].clone()
        else {
            return None;
        };
        let mut pending = self.run(at).ok()?.stack;
        let arguments = pending.split_off(pending.len() - arguments);
        let values: Vec<Value> = arguments.iter().map(|argument| argument.0.clone()).collect();
        Some(ProgramStep {
            effect: function.apply(&values, self.base).ok()?,
            statement: self.code[at..]
                .iter()
                .find(|entry| entry.0 == Instruction::Finish)?
                .1
                .clone(),
            target: target.map(|variable| self.names[variable].clone()),
            is_discarded: self.code[at + 1].0 == Instruction::Finish && at + 2 < self.code.len(),
            function,
            span,
            arguments,
            pending,
        })
    }

    /// The variables that have values after step `index`.
    pub fn variables(&self, index: usize) -> Vec<(&str, Value)> {
        let end = self.applications.get(index).copied().unwrap_or(self.code.len());
        let values = self.run(end).map(|state| state.variables).unwrap_or_default();
        self.names
            .iter()
            .zip(values)
            .filter_map(|(name, value)| Some((name.as_str(), value?)))
            .collect()
    }

    /// The first steps of statements before and after step `index`, or else the two ends.
    pub fn statements_around(&self, index: usize) -> (usize, usize) {
        let begins = |&step: &usize| {
            step == 1 || self.code[self.applications[step - 2] + 1].0 == Instruction::Finish
        };
        let last = self.steps() - 1;
        ((1..index).rev().find(begins).unwrap_or(0), (index + 1..last).find(begins).unwrap_or(last))
    }

    /// The operation that gives the program's value, if one does.
    pub(super) fn last_function(&self) -> Option<Function> {
        let mut outermost_first = self.code.iter().rev().skip(1).map(|entry| &entry.0);
        match outermost_first.find(|instruction| {
            !matches!(
                instruction,
                Instruction::Group | Instruction::Apply { function: Function::Set, .. }
            )
        })? {
            Instruction::Apply { function, .. } => Some(*function),
            _ => None,
        }
    }

    /// The state before the instruction at `end`.
    fn run(&self, end: usize) -> Result<State, Failure> {
        let mut state = State { variables: vec![None; self.names.len()], ..State::default() };
        for (instruction, span) in &self.code[..end] {
            let value = match *instruction {
                Instruction::Push(ref value) => Some(value.clone()),
                Instruction::Load(variable) => Some(
                    state.variables[variable].clone().ok_or((Fault::UnknownName, span.clone()))?,
                ),
                Instruction::Group => state.stack.pop().map(|top| top.0),
                Instruction::Finish => {
                    state.last = state.stack.pop().map(|top| top.0);
                    None
                }
                Instruction::Apply { function, arguments, target } => {
                    Some(self.apply(&mut state, function, arguments, target, span)?)
                }
            };
            state.stack.extend(value.map(|value| (value, span.clone())));
        }
        Ok(state)
    }

    fn apply(
        &self,
        state: &mut State,
        function: Function,
        count: usize,
        target: Option<usize>,
        span: &Span,
    ) -> Result<Value, Failure> {
        let (values, spans): (Vec<Value>, Vec<Span>) =
            state.stack.drain(state.stack.len() - count..).unzip();
        let value =
            function.apply(&values, self.base).map(|effect| effect.value).map_err(|fault| {
                // A number out of range is pointed at by itself, and any other fault by the whole call.
                let mut numbers =
                    values.iter().zip(&spans).filter(|pair| matches!(pair.0, Value::Number(_)));
                let culprit = match &fault {
                    Fault::Refused(error) => match **error {
                        Error::OutOfRange { field, .. } => {
                            numbers.nth(usize::from(field == Field::Named("len")))
                        }
                        _ => None,
                    },
                    _ => None,
                };
                (fault, culprit.map_or(span, |culprit| culprit.1).clone())
            })?;
        if let Some(variable) = target {
            let kept =
                Some(value.clone()).filter(|_| function != Function::Named(Operation::Destroy));
            state.in_variables += size(&value);
            state.in_variables -=
                std::mem::replace(&mut state.variables[variable], kept).as_ref().map_or(0, size);
        }
        state.handled += values.iter().map(size).sum::<usize>() + size(&value) + state.stack.len();
        let held = state
            .stack
            .iter()
            .map(|entry| size(&entry.0))
            .fold(state.in_variables, usize::saturating_add);
        if state.handled > MOST_HANDLED || held > MOST_HELD {
            return Err((Fault::TooMuchWork, span.clone()));
        }
        Ok(value)
    }
}
