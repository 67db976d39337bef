# In the print, the root of eq. 16 stops short of the integral. It covers it, as in eq. 18.
title: Deformed ice and the growth of brash ice (3.2)
topic: performance
basis: confirmed

inputs:
  sail_height: {title: Mean height of the ridge sails, unit: m, min: 0, usual: [0, 3], clause: eq. 15}
  ridge_spacing: {title: Mean distance between ridges, unit: m, above: 0, clause: eq. 15}
  brash_porosity: {title: Porosity of the brash ice, symbol: p, above: 0, below: 1, usual: [0.1, 0.2], clause: eq. 16}
  degree_days: {title: Freezing degree days from the first passage to the last, symbol: DDF, unit: K day, min: 0, clause: eq. 16}
  passages: {title: Ships that have passed through the channel, type: integer, min: 2, clause: eq. 19}
  h_brash_initial:
    title: Brash ice thickness at the first passage
    unit: m
    min: 0
    clause: eq. 19
    default: {when: given(passages), expr: 0}
  ice_density: {title: "Ice density, to work out the growth coefficient", symbol: rho_i, unit: kg/m3, above: 0, usual: [800, 1000], clause: eq. 17}

constants:
  C1_deformed: {value: 53.3, unit: m, clause: eq. 15}
  C2_deformed: {value: 0.28, unit: m, clause: eq. 15}
  k_i: {title: Thermal conductivity of ice, value: 2.2, unit: W/(m K), clause: eq. 17}
  L_i: {title: Latent heat of ice, value: 330000, unit: J/kg, clause: eq. 17}
  brash_ratio: {title: Measured over calculated channel thickness, value: 0.4, clause: 3.2.3}

formulas:
  h_deformed:
    title: Mean thickness of deformed ice
    expr: C1_deformed / ridge_spacing * sail_height**2 / (C2_deformed + sail_height)
    unit: m
    clause: eq. 15
  alpha_growth:
    title: Ice growth coefficient
    unit: m/(K day)0.5
    cases:
      - {when: given(ice_density), expr: sqrt(2 * k_i * 86400 / (ice_density * L_i))}
      - {title: the report's value, expr: 0.034, clause: 3.2.3}
    clause: eq. 17
  degree_days_between:
    title: Freezing degree days between two passages
    about: The same for every interval. Of all timetables, that one grows the most ice.
    expr: degree_days / (passages - 1)
    unit: K day
    clause: eq. 16
    basis: inferred
  h_refrozen: {title: Layer that freezes between two passages, expr: alpha_growth * sqrt(degree_days_between / brash_porosity), unit: m, clause: eq. 16}
  h_brash_step:
    title: Brash ice that each passage adds
    expr: alpha_growth * sqrt(brash_porosity) / (1 - brash_porosity) * sqrt(degree_days_between)
    unit: m
    clause: eq. 18
  h_brash_equivalent:
    title: Brash ice thickness if none were pushed aside
    unit: m
    clause: eq. 19
    output: true
    expr: h_brash_initial + (passages - 1) * h_brash_step
  h_brash:
    title: Brash ice thickness to expect, as a mean across the channel
    expr: brash_ratio * h_brash_equivalent
    unit: m
    clause: 3.2.3
