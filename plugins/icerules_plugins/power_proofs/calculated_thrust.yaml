basis: confirmed

inputs:
  thrust:
    title: Thrust of all propellers at 5 knots
    about: At the engine output, and before the thrust deduction.
    unit: kN
    units: {t: 9.80665, tf: 9.80665}
    above: 0
    max: 20000
    aliases: [force, T]
    clause: Guidelines Table 1
  reference: {title: The calculation, type: text, aliases: [source]}

formulas:
  required:
    title: Thrust required at 5 knots
    unit: kN
    clause: Guidelines Table 1
    cases:
      # Table 1 allows actual values but prints no formula; this is App. 2, eq. 2.
      - {when: given(R_OW) or given(wetted_surface) or given(t), title: actual values, expr: (R_max + R_OW) / (1 - t), basis: inferred}
      - {title: Table 2, expr: factor * R_max}

checks:
  thrust: {title: Calculated thrust at 5 knots, provided: thrust, at_least: required, clause: Guidelines 7.4.1}
