title: "Engine output: the simplified formula for existing ships (3.2.4)"
topic: power
basis: inferred

inputs:
  simplified_hull_form:
    title: Use the simplified formula
    about: For an IA Super or IA ship laid before 2003-09-01 whose hull form data are hard to obtain.
    type: boolean
    default: false
    clause: "3.2.4"
    basis: confirmed

constants:
  C3_simplified: {value: 460, unit: kg/(m2 s2), clause: "3.2.4"}
  C4_simplified: {value: 18.7, unit: kg/(m2 s2), clause: "3.2.4"}
  f1_simplified: {value: 10.3, unit: N/m2, clause: Table 3-3}
  f2_simplified: {value: 45.8, unit: N/m, clause: Table 3-3}
  f3_simplified: {value: 2.94, unit: N/m, clause: Table 3-3}
  f4_simplified: {value: 5.8, unit: N/m2, clause: Table 3-3}
  a_bow: {title: Bow factor of C1, by: bulbous_bow, values: {false: 1.84, true: 2.89}, clause: "3.2.4"}
  b_bow: {title: Bow factor of C2, by: bulbous_bow, values: {false: 3.52, true: 6.67}, clause: "3.2.4"}

formulas:
  C1_simplified:
    each: waterlines
    title: Consolidated layer, at rest
    unit: N
    clause: "3.2.4"
    cases:
      - when: ice_class == 'IA Super'
        expr: >-
          f1_simplified * B * L / (2 * T / B + 1)
          + a_bow * (f2_simplified * B + f3_simplified * L + f4_simplified * B * L)
      - expr: 0
  C2_simplified:
    each: waterlines
    title: Consolidated layer, from speed
    unit: N
    clause: "3.2.4"
    cases:
      - when: ice_class == 'IA Super'
        expr: b_bow * (g1 + g2 * B) + g3 * (1 + 1.2 * T / B) * B**2 / sqrt(L)
      - expr: 0
  R_CH_simplified:
    each: waterlines
    title: Channel resistance from the main dimensions
    expr: >-
      C1_simplified + C2_simplified + C3_simplified * (H_F + H_M)**2 * (B + 0.658 * H_F)
      + C4_simplified * L * H_F**2 + C5 * slenderness * B / 4
    unit: N
    clause: 3.2.4, eq. 3.3

ranges:
  simplified_formula:
    holds: ice_class in ('IA Super', 'IA') and existing_ship
    limits: R_CH_simplified
    reason: The simplified formula is only for IA Super and IA ships with the keel laid before 2003-09-01 (3.2.4).
    clause: "3.2.4"

notes:
  simplified_formula_used:
    when: simplified_hull_form and power_rule == '2010'
    text: The channel resistance is that of the simplified formula (3.2.4), in place of that of 3.2.2.
    clause: "3.2.4"
