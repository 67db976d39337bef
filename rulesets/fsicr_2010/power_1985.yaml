# The constants for IB and IC are those of Annex II of the 2021 regulation. Those for IA Super and IA are
# from Riska, Wilhelmson, Englund and Leiviskä (1997), eq. 4, which gives them below 30 000 t only.
title: "Engine output: the 1985 formula (3.2.3, Annex II)"
topic: power
basis: confirmed

constants:
  f1_1985: {title: Propeller factor, by: propeller_type, values: {FP: 1.0, CP: 0.9}, clause: Annex II}
  f4_1985:
    title: Output per tonne
    by: [from_30000_t, ice_class]
    values:
      false: {IA Super: 0.27, IA: 0.26, IB: 0.22, IC: 0.18}
      true: {IA Super: null, IA: null, IB: 0.13, IC: 0.11}
    unit: kW/t
    clause: Annex II; for IA Super and IA, Riska 1997, eq. 4
  P0_1985:
    title: Base output
    by: [from_30000_t, ice_class]
    values:
      false: {IA Super: 2200, IA: 740, IB: 370, IC: 0}
      true: {IA Super: null, IA: null, IB: 3070, IC: 2100}
    unit: kW
    clause: Annex II; for IA Super and IA, Riska 1997, eq. 4

formulas:
  from_30000_t: {title: Displacement of 30 000 t or more, expr: displacement >= 30000, clause: Annex II}
  displacement_1985: {title: Displacement taken, expr: "min(displacement, 80000)", unit: t, clause: Annex II}
  f2_1985:
    title: Bow factor
    expr: 1.1 if bulbous_bow else min(waterlines.UIWL.phi1 / 200 + 0.675, 1.1)
    clause: Annex II
  f3_1985: {title: Breadth factor, expr: "max(1.2 * B / displacement_1985**(1 / 3), 1.0)", clause: Annex II, unit: ""}
  P_1985:
    title: Engine output by the 1985 formula
    unit: kW
    clause: Annex II
    cases:
      - when: ice_class in ('IA Super', 'IA') and from_30000_t
        not_held: The 1985 constants for IA Super and IA from 30 000 t are not held.
      - expr: max(f1_1985 * f2_1985, 0.85) * f3_1985 * (f4_1985 * displacement_1985 + P0_1985)
  P_floor_1985:
    title: Least output under the 1985 rules
    unit: kW
    clause: Annex II
    cases:
      - {when: "ice_class in ('IB', 'IC')", expr: 740}
      # Annex II quotes the floor for IB and IC only. A higher class cannot have had a lower one.
      - {when: "ice_class in ('IA Super', 'IA')", expr: 740, basis: inferred}
  floor_in_doubt_1985:
    title: IA Super, with less than the least output that later editions ask of it
    about: The 1985 rules may have had that floor too. No held text says.
    expr: ice_class == 'IA Super' and not from_30000_t and P_1985 < 2800 and engine_output < 2800
    clause: Annex II
    basis: inferred
  P_min_1985:
    title: Required engine output under the 1985 rules
    expr: max(P_1985, P_floor_1985)
    unit: kW
    clause: Annex II
