basis: confirmed

inputs:
  gauge: {title: What measured the pull, choices: [load_cell, winch], spellings: {winch: [winch gauge]}, default: load_cell, clause: "Guidelines App. 3, 1"}
  J:
    title: Share of the bollard pull that is lost at 5 knots
    min: 0
    below: 1
    usual: [0.08, 0.45]
    default: 0.20
    clause: Guidelines Table 1

formulas:
  required:
    title: Bollard pull required
    unit: kN
    clause: Guidelines Table 1
    cases:
      # Table 1 allows actual values but prints no formula.
      - {when: given(R_OW) or given(wetted_surface) or given(J), title: actual values, expr: (R_max + R_OW) / (1 - J), basis: inferred}
      - {title: Table 2, expr: 1.05 * factor * R_max}

checks:
  force: {title: Bollard pull, provided: force, at_least: required, clause: Guidelines 7.4.1}

ranges:
  gauge:
    holds: gauge == 'load_cell'
    limits: force
    reason: A bollard pull must be measured with a calibrated load cell, so this test proves nothing.
    clause: Guidelines App. 3, 1

constraints:
  no_t:
    holds: false
    at: t
    level: warning
    reason: Table 1 has no thrust deduction for a bollard pull test, so t is not used. J stands for the loss at 5 knots.
