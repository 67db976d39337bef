basis: confirmed

inputs:
  value: {title: Propulsion factor, above: 0, max: 20, usual: [0.7, 3], aliases: [K_e], clause: Guidelines 7.4.1}
  reference: {title: The calculation or report that gives it, type: text, aliases: [source]}

formulas:
  result: {title: Propulsion factor as given, expr: value, clause: Guidelines 7.4.1}

constraints:
  reference: {holds: given(reference), at: use, reason: a given figure must be traceable. Add `reference`.}

notes:
  source: {text: "K_e is taken from: {reference}", clause: Guidelines 7.4.1}
