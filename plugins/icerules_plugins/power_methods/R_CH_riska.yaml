# Riska, Wilhelmson, Englund and Leiviskä (1997), section 4.4. The report prints no K_P or K_0. With mu_B in
# the middle of its range, the defaults are those that give its C3 = 845.576 and C4 = 41.74.
basis: confirmed

# The consolidated layer of IA Super stays as the rule has it. A rule set with no such class has none.
fallbacks: {C1: 0, C2: 0}

inputs:
  mu_B: {title: One minus the porosity of the brash, above: 0, max: 1, usual: [0.8, 0.9], default: {expr: 0.85, basis: inferred}, clause: "Riska 1997, eq. 23"}
  K_P: {title: Coefficient of passive stress, min: 1, max: 50, usual: [3, 12], aliases: [K_p], default: {expr: 6.49, basis: inferred}, clause: "Riska 1997, eq. 23"}
  K_0: {title: Coefficient of lateral stress at rest, above: 0, max: 5, usual: [0.15, 1], default: {expr: 0.267, basis: inferred}, clause: "Riska 1997, eq. 23"}
  mu_h: {title: Friction between hull and ice, above: 0, max: 1, usual: [0.1, 0.3], aliases: [mu_H, mu], default: 0.15, clause: "Riska 1997, Table 3"}
  rho_delta: {title: Density of water less that of ice, unit: kg/m3, min: 50, max: 250, aliases: [rho_Delta], default: 125, clause: "Riska 1997, Table 3"}
  delta: {title: Slope of the side wall of the brash, unit: deg, above: 0, below: 90, usual: [15, 45], default: 22.6, clause: "Riska 1997, eq. 24"}
  gamma: {title: Slope at which the channel thickens, unit: deg, min: 0, below: 90, usual: [1, 10], default: 2, clause: "Riska 1997, eq. 24"}

constants:
  g: {title: Gravity, value: 9.81, unit: m/s2, clause: "Riska 1997, eq. 23"}

formulas:
  v: {title: Design speed of 5 knots, expr: 5 * 1852 / 3600, unit: m/s, clause: "Riska 1997, 5.2"}
  H_F:
    title: Thickness of the ice that the bow pushes aside
    expr: >-
      H_M + B / 2 * tand(gamma)
      + (tand(gamma) + tand(delta)) * sqrt(B * (H_M + B / 4 * tand(gamma)) / (tand(gamma) + tand(delta)))
    unit: m
    clause: Riska 1997, eq. 24
  bow_width:
    each: waterlines
    title: Width of the ice that the bow moves
    unit: m
    clause: Riska 1997, eq. 23
    cases:
      - when: phi2 > 0 and B + 2 * H_F * cosd(delta) > 2 * H_F / tand(psi)
        expr: B + 2 * H_F * (cosd(delta) - 1 / tand(psi))
      - out_of_range: The bow term of eq. 23 has no meaning for so flat a bow, or for a negative rake (phi2 is {phi2}).
  R_bow:
    each: waterlines
    title: Resistance at the bow
    expr: >-
      0.5 * mu_B * rho_delta * g * H_F**2 * K_P * (0.5 + H_M / (2 * H_F))**2 * bow_width
      * (mu_h * cosd(phi2) + sind(psi) * sind(alpha))
    unit: N
    clause: Riska 1997, eq. 23
  R_midbody:
    each: waterlines
    title: Friction along the parallel midbody
    expr: mu_B * rho_delta * g * K_0 * mu_h * L_par * H_F**2
    unit: N
    clause: Riska 1997, eq. 23
  R_speed:
    each: waterlines
    title: Resistance from speed
    expr: rho_delta * (L * T / B**2)**3 * H_M * A_wf * v**2 / L
    unit: N
    clause: Riska 1997, eq. 23
  result: {title: Channel resistance by soil mechanics, expr: C1 + C2 + R_bow + R_midbody + R_speed, clause: "Riska 1997, eq. 23"}
