# The full formula, of which R_CH is the short form at 5 knots in the design channel.
title: Brash ice channels (4.4)
topic: performance
basis: confirmed

inputs:
  h_channel: {title: Brash ice thickness in mid channel, unit: m, min: 0, max: 50, usual: [0, 5], clause: eq. 23}
  h_consolidated: {title: "Frozen layer on the channel, 0 if there is none", unit: m, min: 0, max: 50, usual: [0, 2], clause: "4.4"}
  mu_B:
    title: Solid share of the brash ice
    about: >-
      The report gives 0.8 to 0.9. It cancels out while K_P and K_0 keep their defaults, and only then may it be left out.
    above: 0
    max: 1
    usual: [0.8, 0.9]
    clause: eq. 23
    default: {expr: 0.85, basis: inferred}
  K_P:
    title: Coefficient of passive stress
    about: The report prints no value. The default is the one that gives its C3.
    above: 0
    clause: eq. 23
    default: {expr: 8 * C3 / (mu_B * rho_Delta * g), basis: inferred, clause: eqs. 23 and 28}
  K_0:
    title: Coefficient of lateral stress at rest
    about: The report prints no value. The default is the one that gives its C4.
    above: 0
    clause: eq. 23
    default: {expr: C4 / (mu_B * rho_Delta * g * mu_h), basis: inferred, clause: eqs. 23 and 28}

constants:
  g: {title: Acceleration of gravity, value: 9.81, unit: m/s2, clause: eq. 23, basis: inferred}
  rho_Delta: {title: Density of water less that of ice, value: 125, unit: kg/m3, clause: Table 3}
  mu_h: {title: Friction between hull and ice, value: 0.15, clause: Table 3}
  gamma: {title: Slope of the underside of the channel, value: 2, unit: deg, clause: eq. 24}
  delta: {title: Slope of the side wall of the brash ice, value: 22.6, unit: deg, clause: eq. 24}

formulas:
  H_F_channel:
    title: Thickness of the brash ice that the bow pushes aside
    expr: >-
      h_channel + B / 2 * tand(gamma)
      + (tand(gamma) + tand(delta)) * sqrt(B * (h_channel + B / 4 * tand(gamma)) / (tand(gamma) + tand(delta)))
    unit: m
    clause: eq. 24
  R_brash:
    title: Brash ice resistance at rest
    about: The bow angles are those at B/4, as in 5.1.
    unit: kN
    clause: eq. 23
    cases:
      - when: (given(K_P) or given(K_0)) and not given(mu_B)
        not_held: With K_P or K_0 given, mu_B no longer cancels out. Give it too; the report has 0.8 to 0.9.
      - when: phi2 > 0 and B + 2 * H_F_channel * (cosd(delta) - 1 / tand(psi)) > 0
        expr: >-
          mu_B * rho_Delta * g * H_F_channel**2 / 1000 * (
          K_P / 2 * (1 / 2 + h_channel / (2 * H_F_channel))**2 * (B + 2 * H_F_channel * (cosd(delta) - 1 / tand(psi)))
          * (mu_h * cosd(phi2) + sind(psi) * sind(alpha))
          + K_0 * mu_h * L_par)
      - out_of_range: The bow term of eq. 23 has no meaning for so flat a bow in so thick a channel, or for a negative rake (phi2 is {phi2}).
  C_brash:
    title: Growth of brash ice resistance with the speed squared
    about: The last term of eq. 23, with the Froude number written out. Unlike eq. 28, it sets no bounds on the cubed ratio.
    expr: rho_Delta * (L * T / B**2)**3 * h_channel * A_wf / L / 1000
    unit: kN s2/m2
    clause: eq. 23

  # The frozen layer counts as level ice (4.4), and a bulb as a vertical stem (5.3).
  C1_layer:
    title: Resistance of the frozen layer at rest
    unit: kN
    clause: eq. 22
    cases:
      - {when: h_consolidated == 0, title: no frozen layer, expr: 0}
      - expr: >-
          f1_level * B * L_par * h_consolidated / (2 * T / B + 1) + (1 + 0.021 * phi1_used)
          * (f2_level * B * h_consolidated**2 + f3_level * L_bow * h_consolidated**2 + f4_level * B * L_bow * h_consolidated)
  C2_layer:
    title: Growth of the frozen layer's resistance with speed
    unit: kN s/m
    clause: eq. 22
    cases:
      - {when: h_consolidated == 0, title: no frozen layer, expr: 0}
      - expr: >-
          (1 + 0.063 * phi1_used) * (g1_level * h_consolidated**1.5 + g2_level * B * h_consolidated)
          + g3_level * h_consolidated * (1 + 1.2 * T / B) * B**2 / sqrt(L)
  R_channel:
    title: Channel resistance
    expr: R_brash + C_brash * (v * knot)**2 + C1_layer + C2_layer * v * knot
    unit: kN
    clause: eqs. 21 and 23

  # T_net = R_channel is a quadratic in v / v_ow.
  a_channel: {title: Square term of the thrust balance in a channel, expr: 2 / 3 * T_pull + C_brash * (v_ow * knot)**2, unit: kN, clause: eqs. 12 and 23}
  b_channel: {title: Linear term of the thrust balance in a channel, expr: T_pull / 3 + C2_layer * v_ow * knot, unit: kN, clause: eqs. 12 and 21}
  c_channel: {title: Pull to spare at rest in a channel, expr: T_pull - R_brash - C1_layer, unit: kN, clause: eqs. 12 and 23}
  v_channel:
    title: Speed in the channel at full power
    unit: kn
    clause: eqs. 12 and 23
    output: true
    cases:
      - {when: c_channel <= 0, title: beset, expr: 0}
      - expr: v_ow * 2 * c_channel / (b_channel + sqrt(b_channel**2 + 4 * a_channel * c_channel))

notes:
  unbounded_speed_term:
    when: h_channel > 0 and not (5 <= (L * T / B**2)**3 <= 20)
    text: >-
      For this ship (L T / B^2)^3 lies outside 5 to 20. The power formula keeps it within those bounds, and the
      channel prediction does not, so the two differ.
    clause: eqs. 23 and 28
  shrinking_bow_term:
    when: phi2 > 0 and B + 3 * H_F_channel * (cosd(delta) - 1 / tand(psi)) < 0
    text: >-
      With so flat a bow in so thick a channel, the bow term of eq. 23 shrinks as the channel grows.
      The channel resistance is too low, and the speed too high.
    clause: eq. 23
    basis: inferred
