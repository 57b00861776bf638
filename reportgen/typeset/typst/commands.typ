// The page is laid out from left to right in every language, and Arabic text states its direction.
#set text(font: latin, size: 10.46pt, dir: ltr, hyphenate: false)
// The Latin font's ligatures would turn -- and `` into a dash and a quote.
#set text(top-edge: 0.9em, bottom-edge: -0.38em, overhang: false, ligatures: false)
#set par(leading: 0pt, spacing: 0pt)
#set block(spacing: 0pt)
#show math.equation: set text(dir: ltr, weight: 400, top-edge: "bounds", bottom-edge: "bounds")
#show math.equation.where(block: true): set block(breakable: true)
#show math.equation.where(block: true): set align(left)
#show math.equation.where(block: true): set par(leading: 6.5pt)
// Headings are there for the bookmarks only.
#show heading: none

// `ar` is Arabic within any text. Within Arabic, `en` is Latin text or a number, and `formula` a formula.
#let arabic-font(body) = text(
  font: arabic, size: 1.1em, lang: "ar", top-edge: 0.93em, bottom-edge: -0.48em, ligatures: true,
  spacing: 90%, body,
)
#let ar(body) = arabic-font("\u{2067}" + body + "\u{2069}")
#let en(body) = text(
  font: latin, size: 1em / 1.1, lang: "en", top-edge: 0.9em, bottom-edge: -0.38em, ligatures: false,
  "\u{2066}" + body + "\u{2069}",
)
#let formula(body) = box(text(size: 1em / 1.1, body))

#let passage(leftward, label, body, marks) = {
  set text(dir: if leftward { rtl } else { ltr })
  set align(start)
  let hang = if label == [] { 0pt } else { 24pt }
  let line = {
    if label != [] { box(width: hang, label) }
    body
    if marks != [] {
      show math.equation: set text(weight: "regular")
      // Marks that go on to a line of their own still stand at its far end.
      h(1em, weak: true)
      box()
      h(1fr)
      sym.wj
      box(text(size: if leftward { 10.4pt } else { 9.46pt }, weight: "regular", marks))
    }
  }
  block(width: 100%, par(hanging-indent: hang, if leftward { arabic-font(line) } else { line }))
}
#let side-by-side(share, one, other) = grid(
  columns: (share * 1fr, (100 - share) * 1fr), column-gutter: 17pt, pad(top: 1.3pt, one), other,
)

// Starts a new page unless that much of this one is left.
#let need(height) = block(height: height, breakable: false) + v(-height)

// Within formulas.
#let words(body) = math.class("normal", box(text(font: latin, body)))
#let roman(letters) = math.class("normal", math.upright(letters))
#let tight(letters) = math.class("normal", text(font: latin, style: "italic", letters) + h(0.08em))
#let indent = math.class("normal", box(width: 1em))
#let margin = math.class("opening", box(width: 1em))
#let slash = math.class("normal", sym.slash)
#let gives = h(1em) + math.class("opening", sym.arrow.r.double) + h(0.5em)
#let tall(body) = box(inset: (y: 2.5pt), math.equation(math.display(body)))
#let strut = box(height: 1.28em, baseline: 0.38em)
