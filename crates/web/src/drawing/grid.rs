//! Equal slots that wrap into lines, of which only a few are drawn.

use super::{Point, Scene, Text, Tone, Viewport};
use std::ops::Range;

/// Dragging this far scrolls by one line.
const PIXELS_PER_LINE: i32 = 60;

#[derive(Clone, Copy)]
pub struct Grid {
    pub origin: Point,
    pub pitch: Point,
    per_line: i32,
    lines: i32,
    first_line: i32,
    slots: i32,
}

impl Grid {
    /// Lays out `slots` in `room` pixels across, in at most `most_lines`.
    pub fn new(slots: usize, pitch: Point, room: i32, most_lines: i32) -> Self {
        let slots = slots.max(1) as i32;
        let per_line = (room / pitch.0).clamp(1, slots);
        Self {
            origin: (0, 0),
            pitch,
            per_line,
            lines: ((slots - 1) / per_line + 1).min(most_lines),
            first_line: 0,
            slots,
        }
    }

    /// Scrolls to show slot `focus`, and then as far as the user has dragged.
    pub fn following(mut self, viewport: &Viewport, focus: usize) -> Self {
        let last_start = (self.slots - 1) / self.per_line + 1 - self.lines;
        let followed = (focus as i32 / self.per_line + 1 - self.lines).clamp(0, last_start);
        self.first_line = (followed + viewport.pan.get() / PIXELS_PER_LINE).clamp(0, last_start);
        self
    }

    pub fn size(&self) -> Point {
        (self.per_line * self.pitch.0, self.lines * self.pitch.1)
    }

    pub fn visible(&self) -> Range<usize> {
        let first = self.first_line * self.per_line;
        first as usize..(first + self.lines * self.per_line).min(self.slots) as usize
    }

    /// The top left corner of a slot.
    pub fn at(&self, slot: usize) -> Point {
        let (line, column) =
            (slot as i32 / self.per_line - self.first_line, slot as i32 % self.per_line);
        (self.origin.0 + column * self.pitch.0, self.origin.1 + line * self.pitch.1)
    }

    pub fn ends_line(&self, slot: usize) -> bool {
        (slot as i32 + 1) % self.per_line == 0
    }

    /// Marks the ends beyond which there are more slots.
    pub fn mark_hidden(&self, scene: &mut Scene, key: i32) {
        let (style, (width, height)) = (Text::code(14, Tone::Muted), self.size());
        if self.visible().start > 0 {
            scene.text(("hidden before", key), (self.origin.0 - 7, self.origin.1 + 4), "…", style);
        }
        if self.visible().end < self.slots as usize {
            scene.text(
                ("hidden after", key),
                (self.origin.0 + width - 8, self.origin.1 + height - 2),
                "…",
                style,
            );
        }
    }
}
