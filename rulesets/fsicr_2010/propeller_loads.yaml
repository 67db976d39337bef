title: Ice loads on the propeller blades (6.5.1 and 6.5.4)
topic: propulsion
basis: inferred

inputs:
  propulsors.chord_07: {title: Chord at 0.7 R, unit: m, above: 0, max: 15, clause: "6.5.1.7"}
  propulsors.Q_s_cases:
    title: Greatest spindle torque from the load cases
    about: Worked out on the blade's real shape, with the forces placed as in Tables 6-4 and 6-5.
    unit: kNm
    above: 0
    clause: "6.5.1.7"

  propulsors.root_chord: {title: Chord of the weakest root section outside the fillet, unit: m, above: 0, max: 15, clause: "6.5.4"}
  propulsors.root_thickness: {title: Greatest thickness of the root section, unit: m, above: 0, max: 2, clause: "6.5.4"}
  propulsors.root_radius: {title: Radius of the root section, unit: m, above: 0, max: 10, clause: "6.5.4"}
  propulsors.sigma_02: {title: 0.2 % proof strength of the blade, unit: MPa, above: 0, max: 3000, usual: [150, 900], clause: "6.5.4"}
  propulsors.sigma_u: {title: Tensile strength of the blade, unit: MPa, above: 0, max: 3000, usual: [400, 1100], clause: "6.5.4"}
  propulsors.chord_08_leading:
    title: From the spindle axis to the leading edge at 0.8 R
    about: Give 0 where skew puts the leading edge behind the axis.
    unit: m
    min: 0
    max: 15
    clause: "6.5.4"
  propulsors.chord_08_trailing: {title: From the spindle axis to the trailing edge at 0.8 R, unit: m, min: 0, max: 15, clause: "6.5.4"}
  propulsors.F_ex_plastic:
    title: Blade failure load from a plastic stress analysis
    about: Optional. It takes the place of the formula.
    unit: kN
    above: 0
    clause: "6.5.4"
  propulsors.Q_sex_plastic:
    title: Extreme spindle torque from a plastic stress analysis
    about: Optional. It takes the place of the formula.
    unit: kNm
    above: 0
    clause: "6.5.4"

constants:
  propulsors.k_weibull: {title: Shape of the load distribution, by: ducted, values: {false: 0.75, true: 1.0}, clause: "6.5.1.8"}
  propulsors.N_class:
    title: Impacts in the ship's life for each rev/s
    by: design_class
    values: {IA Super: 9000000, IA: 6000000, IB: 3400000, IC: 2100000}
    clause: Table 6-6
    basis: unconfirmed
  propulsors.k1:
    title: Location factor
    about: Pulling, bow and stern-first propellers have the factor of the 2021 edition.
    by: position
    values: {centre: 1, wing: 1.35, pulling: 3, bow: 3, stern first: 3}
    clause: Table 6-7
    basis: unconfirmed
  propulsors.k3: {title: Machinery type factor, by: azimuthing, values: {false: 1, true: 1.2}, clause: "6.5.1.9", basis: unconfirmed}
  propulsors.k_duct: {title: Nozzle factor, by: ducted, values: {false: 1, true: 1.1}, clause: "6.5.1.9", basis: unconfirmed}

formulas:
  propulsors.n_blade:
    title: Propeller speed for the blade force
    unit: rev/s
    clause: "6.5.1.1"
    cases:
      - {when: propeller_type == 'CP', expr: n_n}
      - {expr: 0.85 * n_n}
  propulsors.F_b:
    title: Greatest backward blade force
    unit: kN
    clause: "6.5.1"
    output: true
    cases:
      - when: not ducted and D_p <= 0.85 * H_ice**1.4
        expr: 27 * (n_blade * D_p)**0.7 * (EAR / blades)**0.3 * D_p**2
        clause: "6.5.1.1"
      - when: not ducted
        expr: 23 * (n_blade * D_p)**0.7 * (EAR / blades)**0.3 * D_p * H_ice**1.4
        clause: "6.5.1.1"
      - when: D_p <= 4 * H_ice
        expr: 9.5 * (n_blade * D_p)**0.7 * (EAR / blades)**0.3 * D_p**2
        clause: "6.5.1.4"
      - expr: 66 * (n_blade * D_p)**0.7 * (EAR / blades)**0.3 * D_p**0.6 * H_ice**1.4
        clause: "6.5.1.4"
  propulsors.F_f:
    title: Greatest forward blade force
    about: The same for open (6.5.1.2) and ducted (6.5.1.5) propellers.
    unit: kN
    clause: "6.5.1.2"
    output: true
    cases:
      - {when: D_p <= 2 * H_ice / (1 - hub_diameter / D_p), expr: 250 * (EAR / blades) * D_p**2}
      - {expr: 500 * (EAR / blades) * D_p * H_ice / (1 - hub_diameter / D_p)}
  propulsors.F_blade: {title: The greater blade force, expr: "max(F_b, F_f)", unit: kN, clause: "6.5.1.7"}

  # Tables 6-4 and 6-5. Each force is a uniform pressure on the area in its title.
  propulsors.F_case1:
    title: Load case 1, on the back from 0.6 R to the tip, over the leading 0.2 of the chord
    expr: F_b
    unit: kN
    clause: Tables 6-4 and 6-5
  propulsors.F_case2:
    title: Load case 2, on the back outside 0.9 R
    when: not ducted
    expr: 0.5 * F_b
    unit: kN
    clause: Table 6-4
  propulsors.F_case3:
    title: Load case 3, on the face from 0.6 R to the tip, over the leading 0.2 of the chord (0.5 if ducted)
    expr: F_f
    unit: kN
    clause: Tables 6-4 and 6-5
  propulsors.F_case4:
    title: Load case 4, on the face outside 0.9 R
    when: not ducted
    expr: 0.5 * F_f
    unit: kN
    clause: Table 6-4
  propulsors.F_case5:
    title: Load case 5, on the face from 0.6 R to the tip, over the trailing 0.2 of the chord
    when: propeller_type == 'FP'
    expr: 0.6 * F_blade
    unit: kN
    clause: Tables 6-4 and 6-5

  propulsors.Q_smax:
    title: Greatest spindle torque
    about: Until the torque from the load cases is given, this is the rule's least value.
    unit: kNm
    clause: "6.5.1.7"
    output: true
    cases:
      - {when: given(Q_s_cases), expr: "max(Q_s_cases, 0.25 * F_blade * chord_07)"}
      - {expr: 0.25 * F_blade * chord_07}

  propulsors.f_immersion: {title: Immersion function, expr: (shaft_depth - H_ice) / (D_p / 2) - 1, clause: "6.5.1.9", basis: unconfirmed}
  propulsors.k2:
    title: Submersion factor
    clause: "6.5.1.9"
    basis: unconfirmed
    cases:
      - {when: f_immersion < 0, expr: 0.8 - f_immersion}
      - {when: f_immersion <= 1, expr: 0.8 - 0.4 * f_immersion}
      - {when: f_immersion <= 2.5, expr: 0.6 - 0.2 * f_immersion}
      - {expr: "0.1"}
  propulsors.N_ice:
    title: Ice loads on one blade in the ship's life
    expr: round(k1 * k2 * k3 * k_duct * N_class * n_n, 4)  # so that the same count, typed, equals it
    clause: "6.5.1.9"
    basis: unconfirmed
    output: true
    unit: ""
  propulsors.N_ice_shaft: {title: Ice loads on a part that every blade loads, expr: blades * N_ice, clause: "6.5.1.9"}

  propulsors.sigma_ref1:
    title: Reference strength for blade failure
    expr: 0.6 * sigma_02 + 0.4 * sigma_u
    unit: MPa
    clause: "6.5.4"
    basis: confirmed
  propulsors.F_ex_root:
    title: Blade failure load by bending at the root
    unit: kN
    clause: "6.5.4"
    basis: confirmed
    cases:
      - when: 2 * root_radius < hub_diameter
        out_of_range: The root section, at a radius of {root_radius}, lies inside the hub of diameter {hub_diameter}.
      - when: 2 * root_radius >= 0.8 * D_p
        out_of_range: The root section, at a radius of {root_radius}, is not inside 0.8 R, where the load acts.
      - expr: 300 * root_chord * root_thickness**2 * sigma_ref1 / (0.8 * D_p - 2 * root_radius)
  propulsors.F_ex:
    title: Blade failure load, at 0.8 R in the blade's weakest direction
    about: Guidelines 10.2 recommends a plastic analysis for wide blades.
    unit: kN
    clause: "6.5.4"
    basis: confirmed
    output: true
    cases:
      - {when: given(F_ex_plastic), expr: F_ex_plastic}
      - {expr: F_ex_root}
  propulsors.Q_sex:
    title: Extreme spindle torque, at blade failure
    unit: kNm
    clause: "6.5.4"
    basis: confirmed
    output: true
    cases:
      - {when: given(Q_sex_plastic), expr: Q_sex_plastic}
      - {expr: "2 / 3 * max(chord_08_leading, chord_08_trailing) * F_ex"}

constraints:
  root_section:
    each: propulsors
    holds: root_thickness < root_chord
    at: root_thickness
    reason: the root's thickness ({root_thickness}) is not less than its chord ({root_chord}). Check whether the two are swapped.
  blade_strengths:
    each: propulsors
    holds: sigma_02 <= sigma_u
    at: sigma_02
    reason: the proof strength ({sigma_02}) is above the tensile strength ({sigma_u}). Check whether the two are swapped.
  chord_08:
    each: propulsors
    holds: chord_08_leading + chord_08_trailing > 0
    at: chord_08_leading
    reason: with chord_08_trailing it makes a chord of no length at 0.8 R. Give both distances from the spindle axis.
