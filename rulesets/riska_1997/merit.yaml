title: Measures of merit, and the power formulas of others (2.2)
topic: performance
basis: confirmed

inputs:
  v_average: {title: Average speed in ice, unit: kn, min: 0, clause: eq. 1}
  v_lloyds: {title: Speed for the Lloyd's formula, unit: kn, min: 0, clause: eq. 2}
  russian_class_1995: {title: Russian ice class in the older notation, choices: [ULA, UL, L1], clause: eq. 3}

constants:
  horsepower:
    title: One metric horsepower
    about: The report writes HP and does not say which.
    value: 0.73549875
    unit: kW
    clause: "2.2"
    basis: inferred
  h_lloyds: {title: Ice thickness of the Lloyd's formula, by: ice_class, values: {IA Super: 1.0, IA: 0.8, IB: null, IC: null}, unit: m, clause: eq. 2}
  S_c: {title: Snow thickness, value: 0.3, unit: m, clause: eq. 2}
  C1_russian: {title: Power for each tonne, by: russian_class_1995, values: {ULA: 0.35, UL: 0.30, L1: 0.26}, unit: kW/t, clause: eq. 3}
  P0_russian: {title: Base power, by: russian_class_1995, values: {ULA: 1500, UL: 1100, L1: 735}, unit: kW, clause: eq. 3}

formulas:
  transport_efficiency: {title: Transport efficiency, symbol: Q, expr: deadweight * v_average / engine_output, unit: t kn/kW, clause: eq. 1}
  power_per_deadweight:
    title: Power over deadweight
    about: By the rule of thumb, a ship above 1 goes well in ice. The report finds it too crude for any one voyage.
    when: deadweight > 0
    expr: engine_output / horsepower / deadweight
    unit: PS/t
    clause: "2.2"
  v_lloyds_used:
    title: Speed in the Lloyd's formula, 5 knots at least
    expr: max(v_lloyds, 5) if given(v_lloyds) else 5
    unit: kn
    clause: eq. 2
  P_lloyds:
    title: Power by the Lloyd's formula of 1997, with fixed pitch
    about: As the report quotes it, for comparison only. It is stated for a fixed pitch propeller and an icebreaking bow.
    expr: >-
      0.66 * max(1.2 * B / displacement**(1 / 3), 1)
      * (240 * B * h_lloyds * (1 + h_lloyds + 0.035 * v_lloyds_used**2) + 70 * S_c * sqrt(L))
    unit: kW
    clause: eq. 2
    indicative: true
  P_russian:
    title: Power by the Russian formula of 1997
    about: As the report quotes it, for comparison only.
    expr: C1_russian * displacement + P0_russian
    unit: kW
    clause: eq. 3
    indicative: true
