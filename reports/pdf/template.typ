// Sets the nodes of one document, which arrive as JSON. No text in them is ever evaluated.
#let data = json(bytes(sys.inputs.document))
#let blue = rgb("#1f4e79")
#let grey = luma(90)
#let tones = (good: rgb("#1b6630"), partial: rgb("#7a5200"), bad: rgb("#a61c12"))
#let small(body) = text(size: 8.5pt, fill: grey, body)

#set document(title: data.title)
#set text(font: ("Libertinus Serif", "New Computer Modern Math"), size: 11pt, lang: "en", region: "gb")
#set par(spacing: 0.85em)
#set page(paper: data.paper, margin: (x: 20mm, top: 18mm, bottom: 22mm), footer: context small[
  #data.owner · #data.title #h(1fr) Page #here().page() of #counter(page).final().first()
])

#let picture(source, alt) = layout(room => {
  let drawn = image(bytes(source), alt: alt)
  let size = measure(drawn)
  image(bytes(source), alt: alt, width: size.width * calc.min(0.75, room.width / size.width, 75mm / size.height))
})

#let set-node(node) = {
  if type(node) == str { return node }
  let (tag, ..rest) = node
  let each() = rest.map(set-node)
  let all() = each().sum(default: [])
  // Mathematics
  if tag == "symbol" { [#symbol(rest.first())] }
  else if tag == "upright" { math.upright(rest.first()) }
  else if tag == "all" { [#all()] }
  else if tag == "maths" { math.equation(all()) }
  else if tag == "space" { h(rest.first() * 1em) }
  else if tag == "fenced" { math.lr(all()) }
  else if tag == "mfrac" { math.frac(..each()) }
  else if tag == "msqrt" { math.sqrt(all()) }
  else if tag == "mroot" { math.root(..each().rev()) }
  else if tag == "mphantom" { hide(all()) }
  else if tag == "stacked" { math.vec(delim: none, ..each()) }
  else if tag == "overline" { math.overline(all()) }
  else if tag == "underline" { math.underline(all()) }
  else if tag == "overbrace" { math.limits(math.overbrace(all())) }
  else if tag == "underbrace" { math.limits(math.underbrace(all())) }
  else if tag == "accent" { math.accent(set-node(rest.first()), rest.last()) }
  else if tag in ("msub", "munder") { let (base, b) = each(); math.attach(base, b: b) }
  else if tag in ("msup", "mover") { let (base, t) = each(); math.attach(base, t: t) }
  else if tag in ("msubsup", "munderover") { let (base, b, t) = each(); math.attach(base, b: b, t: t) }
  else if tag == "mtr" { each() }
  else if tag == "mtable" { math.mat(delim: none, ..each().map(row => (row,).flatten())) }
  else if tag == "large" { show math.equation: math.display; all() }
  else if tag == "display" {
    // By default a line is only as tall as a capital, so a fraction would touch the lines above and below it.
    set text(top-edge: "bounds", bottom-edge: "bounds")
    align(center, block({ show math.equation: math.display; all() }))
  }
  else if tag == "equals" { [ #box($=$)~] }
  // Prose
  else if tag == "par" { parbreak(); all(); parbreak() }
  else if tag == "whole" { box(all()) }
  else if tag == "break" { linebreak() }
  else if tag == "strong" { strong(all()) }
  else if tag == "emph" { emph(all()) }
  else if tag == "quiet" { text(fill: grey, all()) }
  else if tag == "code" { raw(rest.first()) }
  else if tag == "typed" {
    // A long run with no space must be able to break.
    show regex("\\S{30,}"): run => run.text.clusters().map(box).join(h(0pt))
    raw(rest.first())
  }
  else if tag == "quote" { pad(left: 1em, all()) }
  else if tag == "list" { list(..each()) }
  else if tag == "enum" { enum(start: rest.first(), ..rest.slice(1).map(set-node)) }
  else if tag == "title" { block(above: 1.3em, sticky: true, text(fill: blue, strong(all()))) }
  else if tag == "table" {
    set text(size: 9.5pt)
    table(columns: rest.first(), inset: 4pt, stroke: (x: none, y: 0.4pt + grey), ..rest.slice(1).map(set-node))
  }
  else if tag == "data" {
    let (columns, ..cells) = rest
    set text(size: 9.5pt)
    table(
      columns: columns, align: right, inset: (x: 6pt, y: 3pt), stroke: none, table.hline(stroke: 0.8pt),
      table.header(..cells.slice(0, columns).map(strong)), table.hline(stroke: 0.4pt), ..cells.slice(columns),
      table.hline(stroke: 0.8pt),
    )
  }
  // The page
  else if tag == "masthead" {
    let (kind, title, facts) = rest
    block(below: 0.6em, text(size: 9pt, fill: blue, tracking: 0.06em, strong(upper(kind))))
    heading(text(size: 20pt, title))
    v(0.4em)
    facts.map(((term, value)) => box[#small(upper(term)) \ #value]).join(h(2.2em))
    line(length: 100%, stroke: 1pt)
  }
  else if tag == "to-answer" {
    // A problem stays on one page, unless it is the first or is longer than a page. What is left of a page is shared
    // out as more room to work.
    let (may-move, ..body) = rest
    let edge = 0.4pt + luma(170)
    let whole = body.map(set-node).sum() + block(
      width: 100%, height: 32mm, above: 0.8em, breakable: false, inset: 4pt, stroke: (top: edge, x: edge), small[Working],
    )
    v(1.2em)
    context {
      let is-long = measure(whole, width: page.width - 40mm).height > page.height - 50mm
      block(below: 0pt, breakable: is-long or not may-move, whole)
    }
    block(width: 100%, height: 1fr, above: 0pt, stroke: (bottom: edge, x: edge))
  }
  else if tag == "problem" {
    let (number, title, aside, statement, figure) = rest
    block(above: 1.8em, sticky: true, width: 100%, stroke: (bottom: 0.4pt + grey), inset: (bottom: 5pt), grid(
      columns: (1fr, auto), align: bottom, heading(level: 2)[#text(fill: blue, number)#h(0.6em)#title], small(aside),
    ))
    if figure == none { set-node(statement) } else {
      // A wide figure goes below the statement, as its labels would be too small beside it.
      context if measure(image(bytes(figure.first()))).width * 0.7 > 85mm {
        set-node(statement)
        align(center, picture(..figure))
      } else {
        grid(columns: (1fr, 50%), gutter: 5mm, set-node(statement), align(center, picture(..figure)))
      }
    }
  }
  else if tag == "question" {
    let (letter, ask, aside, response) = each()
    let whole = grid(
      columns: (2em, 1fr, auto), column-gutter: (0pt, 1em), text(fill: blue)[(#letter)], ask, small(aside),
      [], grid.cell(colspan: 2, response),
    )
    // What is kept together and is taller than the page would be cut off.
    context block(above: 0.9em, breakable: measure(whole, width: page.width - 40mm).height > page.height / 2, whole)
  }
  else if tag == "option" { block(above: 0.6em, grid(columns: (1.6em, 1fr), strong(rest.first()), set-node(rest.last()))) }
  else if tag == "answer" {
    v(4mm)
    grid(
      columns: (1fr, 50mm, 28mm), column-gutter: 2mm, align: (right + bottom, bottom, left + bottom),
      small(rest.first()), line(length: 100%, stroke: 0.5pt), rest.last(),
    )
    v(1.5mm)
  }
  else if tag == "key" { text(size: 11pt, fill: black, strong(all())) }
  else if tag == "score" { block(above: 1em)[#text(size: 18pt, strong(rest.first())) #rest.last()] }
  else if tag == "marking" {
    let tone = tones.at(rest.first(), default: grey)
    pad(top: 0.6em, block(stroke: (left: 2pt + tone), inset: (left: 8pt, y: 2pt), rest.slice(1).map(set-node).join(parbreak())))
  }
  else if tag == "givens" {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    // A short list of data stays on one page. A long one may run over, as it might not fit on any.
    block(fill: luma(246), inset: 8pt, width: 100%, breakable: rest.len() > 30, grid(
      columns: (auto, 1fr), row-gutter: 0.6em, column-gutter: 1.2em, align: horizon, ..each(),
    ))
  }
  else if tag == "step" {
    let (number, faulty, opening, ..lines) = rest
    let flag = if faulty { text(fill: tones.bad, strong[Your working went wrong here.]) + parbreak() }
    // A step may run over the end of a page, so that a tall one leaves no gap, but its heading is never left behind.
    block(above: 1.1em, stroke: if faulty { (left: 2pt + tones.bad) }, outset: (left: 5pt), {
      block(sticky: true, grid(columns: (2em, 1fr), text(fill: grey)[#number.], flag + set-node(opening)))
      lines.map(each => pad(left: 2em, set-node(each))).sum(default: [])
    })
  }
  else if tag == "diagram" {
    let (source, alt, caption) = rest
    block(breakable: false, grid(
      columns: (58%, 1fr), gutter: 4mm, align: (center, left + horizon),
      picture(source, alt), text(size: 9.5pt, fill: grey, caption),
    ))
  }
  else if tag == "working" {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    block(breakable: false, pad(left: 1em, par(hanging-indent: 1.5em, all())))
  }
  else if tag == "repeated" {
    set text(top-edge: "bounds", bottom-edge: "bounds")
    set table(align: horizon)
    set-node(("table", ..rest))
  }
  else if tag == "sentence" { pad(left: 1em, all()) }
  else if tag == "boxed" { h(3pt) + box(stroke: 0.6pt + blue, outset: 3pt, radius: 2pt, all()) + h(3pt) }
  else { panic("unknown node " + tag) }
}

#set-node(data.body)
