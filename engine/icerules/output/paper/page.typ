// The look of a PDF. pdf.py appends calls to these functions.
#let colours = (
  plain: rgb("17496d"), quiet: rgb("5a6570"), good: rgb("17663a"), bad: rgb("b3261e"), warn: rgb("8a5a00"),
)
#let hairline = 0.4pt + rgb("d5dbe0")

#let styled(style, body) = {
  if style == "code" { text(font: "DejaVu Sans Mono", size: 0.8em, body) }
  else if style == "quiet" { text(fill: colours.quiet, body) }
  else if style == "strong" { strong(body) }
  else { text(fill: colours.at(style), weight: "bold", body) }
}

#let paper(title, subtitle, footer, body) = {
  set document(title: title, date: none)
  set text(font: ("Libertinus Serif", "DejaVu Sans"), size: 10pt, lang: "en", fill: rgb("1b2229"), ligatures: false)
  set par(spacing: 0.9em, leading: 0.55em)
  set page(
    paper: "a4",
    margin: (x: 20mm, top: 20mm, bottom: 21mm),
    header: context if here().page() > 1 {
      text(8pt, fill: colours.quiet, grid(columns: (1fr, auto), gutter: 2em, title, subtitle))
    },
    footer: context text(8pt, fill: colours.quiet, grid(
      columns: (1fr, auto), gutter: 2em, footer, [Page #here().page() of #counter(page).final().first()],
    )),
  )
  show heading: set text(fill: colours.plain)
  show heading.where(level: 1): it => block(
    width: 100%, above: 1.6em, below: 0.8em, inset: (bottom: 0.35em), sticky: true,
    stroke: (bottom: 0.6pt + colours.plain), text(14pt, it.body),
  )
  show heading.where(level: 2): set text(11.5pt)
  show heading.where(level: 3): set text(10pt, fill: rgb("1b2229"))
  show math.equation: set text(font: ("New Computer Modern Math", "Libertinus Serif", "DejaVu Sans"))
  show math.equation.where(block: true): set align(left)
  // A very long word may break anywhere, so that it stays on the page.
  show regex("[^\\s]{36,}"): it => it.text.clusters().map(box).join()
  block(width: 100%, below: 1em, inset: (bottom: 0.7em), stroke: (bottom: 1.2pt + colours.plain), {
    text(20pt, weight: "bold", fill: colours.plain, title)
    if subtitle != "" { block(above: 0.8em, text(11.5pt, fill: colours.quiet, subtitle)) }
  })
  body
}

#let banner(style, title, detail) = {
  let colour = colours.at(style, default: colours.plain)
  block(
    width: 100%, inset: (x: 1em, y: 0.8em), breakable: false,
    fill: colour.lighten(92%), stroke: (left: 3pt + colour),
    {
      text(13pt, weight: "bold", fill: colour, title)
      if detail != none { block(above: 0.7em, detail) }
    },
  )
}

#let sheet(sides, dense, long, columns, header, rows) = {
  let count = sides.len()
  let cells(row) = if row.len() == 1 and count > 1 {
    (table.header(level: 2, table.cell(colspan: count, fill: rgb("f1f4f7"), align: left, strong(row.first()))),)
  } else { row }
  set text(if dense { 8pt } else { 9pt }, number-width: "tabular")
  // Fixed edges keep the baselines of a row level, whatever the font of a cell.
  set text(top-edge: 0.68em)
  show math.equation: it => box(height: 0.68em, align(bottom, it))
  show table.cell.where(x: 0): set text(fill: colours.quiet) if header == ()
  block(above: 0.9em, below: 1.2em, breakable: long, table(
    columns: columns,
    align: (x, y) => (if sides.at(x) == "r" { right } else { left }) + (if y == 0 and header != () { bottom } else { top }),
    inset: (x: if dense { 3.5pt } else { 5pt }, y: 3.6pt),
    stroke: (x, y) => (bottom: hairline),
    ..if header != () { (table.header(..header.map(cell => strong[#cell]), table.hline(stroke: 0.6pt)),) },
    ..rows.map(cells).flatten(),
  ))
}

// Lines are broken by an estimate of their width. If one is still too wide, the type gets smaller.
#let fitted(maths) = context {
  let room = 170mm - 12pt
  text(size: 1em * calc.min(1, room / calc.max(measure(maths).width, 1pt)), maths)
}

#let formula(title, aside, tests, lines, maths, note) = block(
  width: 100%, above: 1.25em, below: 1.25em, breakable: lines + tests.len() > 14,
  {
    if title != none or aside != none {
      block(below: 0.7em, sticky: true, grid(
        columns: (1fr, auto), gutter: 2em, text(9.5pt, [#title]), text(8.5pt, fill: colours.quiet, [#aside]),
      ))
    }
    set par(leading: 0.7em)
    show math.equation: set block(breakable: true, spacing: 0.7em)
    pad(left: 12pt, {
      for test in tests { text(8.5pt, fill: colours.quiet, fitted(test)) }
      fitted(maths)
      if note != none { block(above: 0.7em, text(8.5pt, fill: colours.quiet, note)) }
    })
  },
)

#let picture(svg, caption) = block(breakable: false, above: 1.2em, below: 1.4em, {
  image(bytes(svg), format: "svg", width: 100%)
  if caption != none { block(above: 0.6em, text(9pt, fill: colours.quiet, caption)) }
})

#let signature(labels) = block(breakable: false, inset: (top: 11mm), grid(
  columns: labels.map(_ => 1fr), column-gutter: 2em, inset: (top: 0.4em), stroke: (top: 0.5pt),
  ..labels.map(label => text(8.5pt, fill: colours.quiet, label)),
))
