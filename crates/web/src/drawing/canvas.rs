//! Keeps an `<svg>` equal to a scene, touching only the pieces that changed.

use super::Scene;
use super::scene::Shape;
use crate::host::document;
use web_sys::Element;

pub const SVG_NAMESPACE: &str = "http://www.w3.org/2000/svg";

#[derive(Default)]
pub struct Canvas {
    drawn: Vec<(Shape, Element)>,
}

impl Canvas {
    pub fn paint(&mut self, svg: &Element, scene: &Scene) -> Option<()> {
        let mut old = std::mem::take(&mut self.drawn);
        // Backwards, so that a new piece can be put in front of its successor.
        for shape in scene.shapes.iter().rev() {
            // After scrolling far, a piece that has left hands its element to the one in its place.
            let is_replaced = |(left, _): &(Shape, Element)| {
                left.at == shape.at
                    && left.key.0 == shape.key.0
                    && scene.shapes.iter().all(|kept| kept.key != left.key)
            };
            let earlier = old
                .iter()
                .rposition(|drawn| drawn.0.key == shape.key)
                .or_else(|| old.iter().rposition(is_replaced));
            let (before, element) = match earlier.map(|index| old.remove(index)) {
                Some((before, element)) => (Some(before), element),
                None => {
                    let group = document().create_element_ns(Some(SVG_NAMESPACE), "g").ok()?;
                    let successor = self.drawn.last().map(|drawn| drawn.1.as_ref());
                    svg.insert_before(&group, successor).ok()?;
                    (None, group)
                }
            };
            update(&element, before.as_ref(), shape);
            self.drawn.push((shape.clone(), element));
        }
        old.iter().for_each(|gone| gone.1.remove());
        self.drawn.reverse();
        Some(())
    }
}

fn update(element: &Element, before: Option<&Shape>, shape: &Shape) {
    let same_entrance = before.is_some_and(|before| before.entrance == shape.entrance);
    if !same_entrance || before.is_some_and(|before| before.at != shape.at) {
        let ((x, y), (dx, dy)) = (shape.at, shape.entrance.unwrap_or_default().1);
        // Set as a property: a strict Content-Security-Policy forbids the attribute.
        let style = format!("transform:translate({x}px,{y}px);--from:translate({dx}px,{dy}px)");
        js_sys::Reflect::set(element, &"style".into(), &style.into()).ok();
    }
    if !same_entrance || before.is_some_and(|before| before.markup != shape.markup) {
        match shape.entrance {
            Some((animation, _)) => {
                element.set_inner_html(&format!(r#"<g class="{animation}">{}</g>"#, shape.markup))
            }
            None => element.set_inner_html(&shape.markup),
        }
    }
}
