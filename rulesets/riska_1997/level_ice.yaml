title: Level ice (4.3)
topic: performance
basis: confirmed

inputs:
  h_i: {title: Level ice thickness, unit: m, min: 0, max: 50, usual: [0, 5], clause: eq. 21}

# Fitted to ten Baltic merchant ships, for ice of 500 kPa flexural strength and a hull friction of 0.15.
constants:
  f1_level: {value: 0.23, unit: kN/m3, clause: Table 4}
  f2_level: {value: 4.58, unit: kN/m3, clause: Table 4}
  f3_level: {value: 1.47, unit: kN/m3, clause: Table 4}
  f4_level: {value: 0.29, unit: kN/m3, clause: Table 4}
  g1_level: {value: 18.9, unit: kN s/m2.5, clause: Table 4}
  g2_level: {value: 0.67, unit: kN s/m3, clause: Table 4}
  g3_level: {value: 1.55, unit: kN s/m3.5, clause: Table 4}

formulas:
  C1_level:
    title: Level ice resistance at rest
    expr: >-
      f1_level * B * L_par * h_i / (2 * T / B + 1)
      + (1 + 0.021 * phi1) * (f2_level * B * h_i**2 + f3_level * L_bow * h_i**2 + f4_level * B * L_bow * h_i)
    unit: kN
    clause: eq. 22
  C2_level:
    title: Growth of level ice resistance with speed
    expr: >-
      (1 + 0.063 * phi1) * (g1_level * h_i**1.5 + g2_level * B * h_i)
      + g3_level * h_i * (1 + 1.2 * T / B) * B**2 / sqrt(L)
    unit: kN s/m
    clause: eq. 22
  R_level: {title: Level ice resistance, expr: C1_level + C2_level * v * knot, unit: kN, clause: eq. 21}

  # T_net = R_level is a quadratic in v / v_ow. Its root is written so that no digits cancel.
  b_level: {title: Linear term of the thrust balance in level ice, expr: T_pull / 3 + C2_level * v_ow * knot, unit: kN, clause: eqs. 12 and 21}
  v_level:
    title: Speed in level ice at full power
    unit: kn
    clause: eqs. 12 and 21
    output: true
    cases:
      - {when: C1_level >= T_pull, title: beset, expr: 0}
      - expr: v_ow * 2 * (T_pull - C1_level) / (b_level + sqrt(b_level**2 + 8 / 3 * T_pull * (T_pull - C1_level)))

  # C1_level = T_pull is a quadratic in h_i.
  a_limit: {title: Factor of the thickness squared in C1_level, expr: (1 + 0.021 * phi1) * (f2_level * B + f3_level * L_bow), unit: kN/m2, clause: eq. 22}
  b_limit:
    title: Factor of the thickness in C1_level
    expr: f1_level * B * L_par / (2 * T / B + 1) + (1 + 0.021 * phi1) * f4_level * B * L_bow
    unit: kN/m
    clause: eq. 22
  h_limit:
    title: Thickest level ice for continuous motion
    about: Where the speed falls to zero. It is an upper bound, since a real ship stalls before it is that slow (4.3).
    expr: 2 * T_pull / (b_limit + sqrt(b_limit**2 + 4 * a_limit * T_pull))
    unit: m
    clause: eqs. 11 and 22

notes:
  bulb_in_level_ice:
    when: h_i > 0 and bulbous_bow
    text: Level ice resistance leaves the bulb out, and takes phi1 ({phi1}) as the rake of the stem without it.
    clause: "4.3"
  unlike_validation_ships:
    when: h_i > 0 and not (96 <= L <= 193.7 and 16 <= B <= 30.2 and 5.2 <= T <= 12 and 29 <= phi1 <= 68)
    text: >-
      The level ice formula was fitted to ships with L 96 to 193.7 m, B 16 to 30.2 m, T 5.2 to 12 m and phi1 29 to 68 deg.
      This ship (L {L}, B {B}, T {T}, phi1 {phi1}) lies outside that.
    clause: Table 2
  beyond_baltic_ice:
    when: h_i > 1.21
    text: The formula is for Baltic ice, and h_i ({h_i}) is more than the thickest that the report knows of there, 1.21 m.
    clause: 3.2.1
