# The print has 4 as the upper limit of eq. 27. It is the penetration d.
title: Ice ridges (4.5)
topic: performance
basis: confirmed

inputs:
  H_r: {title: Ridge thickness, unit: m, min: 0, max: 100, usual: [0, 30], aliases: [ridge_thickness], clause: eq. 26}
  ridge_width:
    title: Width of a triangular ridge along the track
    about: By default the whole thickness has the slope of a keel, which errs on the wide side.
    unit: m
    above: 0
    max: 10000
    clause: 3.2.2
    default: {expr: 2 * H_r / tand(keel_slope), basis: inferred}
  ram_speed: {title: Speed on meeting the ridge, unit: kn, min: 0, clause: "4.5"}
  added_mass: {title: "Added mass in surge, as a share of the displacement", min: 0, max: 1, usual: [0, 0.3], clause: "4.5"}

constants:
  C1_ridge: {title: Bow coefficient, value: 7.5, unit: kN/m3, clause: eq. 26}
  C2_ridge: {title: Midbody coefficient, value: 0.172, unit: kN/m3, clause: eq. 26}
  keel_slope: {title: Mean slope of a Baltic ridge's keel, value: 25, unit: deg, clause: 3.2.2}

formulas:
  ridge_bow_factor:
    title: Bow shape factor in a ridge
    about: The report does not say where the angles of eq. 26 are taken. They are those at B/4, as for a channel.
    clause: eq. 26
    basis: inferred
    cases:
      - {when: 0 < phi2 < 90, expr: 0.15 * cosd(alpha) + sind(psi) * sind(alpha)}
      - out_of_range: Eq. 26 needs a raked bow, with phi2 between 0 and 90 deg; it is {phi2}.
  R_ridge_bow:
    title: Ridge resistance at the bow
    expr: C1_ridge * T * H_r * (B / 2 + H_r * tand(psi) * cosd(alpha)) * ridge_bow_factor
    unit: kN
    clause: eq. 26
  r_ridge_side:
    title: Ridge resistance on each metre of the parallel midbody
    expr: C2_ridge * T * (0.27 * H_r + max(H_r / T - 1 / 2, 0) * B)
    unit: kN/m
    clause: eq. 27
  R_ridge: {title: Resistance in a ridge of even thickness, expr: R_ridge_bow + r_ridge_side * L_par, unit: kN, clause: eq. 26}
  E_ridge:
    title: Energy to pass through a triangular ridge
    about: Eqs. 26 and 27 integrated from the shoulder's entry until the parallel midbody is clear.
    unit: MJ
    clause: eqs. 26 and 27
    cases:
      - {when: H_r == 0, title: no ridge, expr: 0}
      - expr: >-
          ridge_width / 1000 * (C1_ridge * T * H_r * (B / 4 + H_r / 3 * tand(psi) * cosd(alpha)) * ridge_bow_factor
          + C2_ridge * T * L_par * (0.27 * H_r / 2 + max(H_r / T - 1 / 2, 0)**2 * B * T / (2 * H_r)))
  ram_mass:
    title: Mass that a ram has to stop
    expr: displacement * (1 + added_mass)
    unit: t
    clause: "4.5"
    basis: inferred
    output: true
  E_ram: {title: Kinetic energy on meeting the ridge, expr: ram_mass * (ram_speed * knot)**2 / 2 / 1000, unit: MJ, clause: "4.5", basis: inferred}

constraints:
  ram_speed:
    holds: ram_speed <= v_ow
    at: ram_speed
    reason: the ship cannot ram at {ram_speed}, above its open water speed ({v_ow}). Check both.
