title: Strength and fatigue of the propeller blades (6.6.2)
topic: propulsion
basis: inferred

inputs:
  propulsors.root_stress_factor:
    title: Actual root stress over that of the beam equation
    above: 0
    usual: [1, 3]
    default: 1.6
    clause: "6.6.2.1"
  propulsors.F_b_analysed: {title: Backward blade force used in the analyses, unit: kN, above: 0, clause: "6.6.2.1"}
  propulsors.F_f_analysed: {title: Forward blade force used in the analyses, unit: kN, above: 0, clause: "6.6.2.1"}
  propulsors.load_cases_analysed:
    title: The finite element analysis covers every load case of the blade
    about: Cases 1 to 4 if open, 1 and 3 if ducted, and also case 5 for a fixed pitch propeller.
    type: boolean
    clause: "6.6.2.1"
  propulsors.sigma_fem:
    title: Greatest von Mises stress from 0.5 R outwards, by finite elements
    unit: MPa
    above: 0
    usual: [30, 1500]
    clause: "6.6.2.1"
  propulsors.sigma_fem_root:
    title: Greatest von Mises stress inside 0.5 R, by finite elements
    about: Needed only if the root does not pass by the beam equation.
    unit: MPa
    above: 0
    usual: [30, 1500]
    clause: "6.6.2.1"

  propulsors.sigma_exp:
    title: Mean fatigue strength of the blade in sea water at 10^8 cycles
    unit: MPa
    above: 0
    usual: [40, 300]
    clause: "6.6.2.3"
  propulsors.sn_slope: {title: Slope m of a constant-slope S-N curve, above: 0, max: 50, clause: "6.6.2.3"}
  propulsors.sn_curve:
    title: S-N curve of the blade
    choices: [two-slope, constant-slope]
    spellings: {two-slope: [two slope], constant-slope: [constant slope, one-slope, one slope]}
    clause: "6.6.2.3"
    basis: confirmed
    default:
      cases:
        - {when: given(sn_slope), expr: "'constant-slope'"}
        - {expr: "'two-slope'"}
  propulsors.sigma_ice_fmax:
    title: Principal stress from the forward load, with its sign
    about: At the spot, and in the pair of load cases (1 and 3, or 2 and 4), where the stress range is greatest.
    unit: MPa
    clause: "6.6.2.3"
  propulsors.sigma_ice_bmax: {title: "Principal stress from the backward load at the same spot, with its sign", unit: MPa, clause: "6.6.2.3"}
  propulsors.gamma_e: {title: Fatigue reduction for scatter and specimen size, above: 0, max: 1, default: 0.67, clause: "6.6.2.3"}
  propulsors.gamma_v: {title: Fatigue reduction for variable amplitude, above: 0, max: 1, default: 0.75, clause: "6.6.2.3"}
  propulsors.gamma_m: {title: Fatigue reduction for mean stress, above: 0, max: 1, default: 0.75, clause: "6.6.2.3"}

constants:
  propulsors.S_blade: {title: Least safety factor of the blade, value: 1.5, clause: "6.6.2.2", basis: unconfirmed}
  propulsors.S_blade_fatigue: {title: Least safety factor of the blade in fatigue, value: 1.5, clause: "6.6.2.4"}

  # Guidelines 10.1, Table 3.
  propulsors.B1: {title: Factor of the fatigue exemption, by: ducted, values: {false: 0.00270, true: 0.00184}, clause: "6.6.2.3", basis: confirmed}
  propulsors.B2: {title: Its exponent of strength, by: ducted, values: {false: 1.007, true: 1.007}, clause: "6.6.2.3", basis: confirmed}
  propulsors.B3: {title: Its exponent of load cycles, by: ducted, values: {false: 2.101, true: 2.470}, clause: "6.6.2.3", basis: confirmed}

  propulsors.C1_rho: {title: Factor of rho, by: ducted, values: {false: 0.000711, true: 0.000509}, clause: Table 6-14, basis: unconfirmed}
  propulsors.C2_rho: {title: Its exponent of stress, by: ducted, values: {false: 0.0645, true: 0.0533}, clause: Table 6-14, basis: unconfirmed}
  propulsors.C3_rho: {title: Its exponent of fatigue strength, by: ducted, values: {false: -0.0565, true: -0.0459}, clause: Table 6-14, basis: unconfirmed}
  propulsors.C4_rho: {title: Its exponent of load cycles, by: ducted, values: {false: 2.22, true: 2.584}, clause: Table 6-14, basis: unconfirmed}

  propulsors.N_R: {title: Reference number of load cycles, value: 100000000, clause: "6.6.2.3"}
  propulsors.G:
    title: Parameter G of a constant-slope S-N curve
    by: m_over_k
    interpolate: true
    values: {3: 6, 3.5: 11.6, 4: 24, 4.5: 52.3, 5: 120, 5.5: 287.9, 6: 720, 6.5: 1871, 7: 5040, 7.5: 14034, 8: 40320,
             8.5: 119292, 9: 362880, 9.5: 1133000, 10: 3629000, 10.5: 11899000, 11: 39917000, 11.5: 136843000, 12: 479002000}
    clause: Table 6-15

formulas:
  propulsors.r_over_R: {title: Relative radius of the root section, expr: root_radius / (D_p / 2), clause: "6.6.2.1"}
  propulsors.M_BL: {title: Bending moment at the root, expr: (0.75 - r_over_R) * D_p / 2 * F_blade, unit: kNm, clause: "6.6.2.1"}
  propulsors.sigma_st:
    title: Root stress by the beam equation
    expr: root_stress_factor * M_BL / (100 * root_chord * root_thickness**2)
    unit: MPa
    clause: "6.6.2.1"
    output: true
  propulsors.sigma_root:
    title: Root stress that decides
    about: A root that passes by the beam equation is accepted even where finite elements show more.
    unit: MPa
    clause: "6.6.2.1"
    cases:
      - {when: not given(sigma_fem_root), expr: sigma_st}
      - {when: r_over_R < 0.5, expr: "min(sigma_st, sigma_fem_root)"}
      - {expr: sigma_fem_root}
  propulsors.sigma_ref2:
    title: Reference strength of the blade
    expr: min(0.7 * sigma_u, 0.6 * sigma_02 + 0.4 * sigma_u)
    unit: MPa
    clause: "6.6.2.2"
  # Rounded, so that a stress typed exactly at the limit meets it.
  propulsors.sigma_allowed: {title: Greatest blade stress allowed, expr: "round(sigma_ref2 / S_blade, 10)", unit: MPa, clause: "6.6.2.2", output: true}

  propulsors.sigma_exp_min:
    title: Fatigue strength from which no fatigue calculation is needed
    when: sn_curve == 'two-slope'
    expr: B1 * sigma_ref2**B2 * log10(N_ice)**B3
    unit: MPa
    clause: "6.6.2.3"
    basis: confirmed
    output: true
  propulsors.fatigue_exempt:
    title: No fatigue calculation is needed
    clause: "6.6.2.3"
    basis: confirmed
    cases:
      - {when: sn_curve == 'two-slope', expr: sigma_exp >= sigma_exp_min}
      - {expr: "false"}
  propulsors.sigma_ice_max: {title: Greatest stress amplitude, expr: 0.5 * abs(sigma_ice_fmax - sigma_ice_bmax), unit: MPa, clause: "6.6.2.3"}
  propulsors.sigma_fl: {title: Characteristic fatigue strength, expr: gamma_e * gamma_v * gamma_m * sigma_exp, unit: MPa, clause: "6.6.2.3"}
  propulsors.m_over_k: {title: S-N slope over the shape of the load distribution, expr: sn_slope / k_weibull, clause: Table 6-15}
  propulsors.rho:
    title: Equivalent fatigue stress over the greatest amplitude
    clause: "6.6.2.3"
    cases:
      - when: sn_curve == 'two-slope'
        expr: C1_rho * sigma_ice_max**C2_rho * sigma_fl**C3_rho * log10(N_ice)**C4_rho
      - expr: (G * N_ice / N_R)**(1 / sn_slope) * log(N_ice)**(-1 / k_weibull)
  propulsors.sigma_fat: {title: Equivalent fatigue stress, expr: rho * sigma_ice_max, unit: MPa, clause: "6.6.2.3"}
  propulsors.sigma_fat_allowed: {title: Greatest equivalent fatigue stress allowed, expr: sigma_fl / S_blade_fatigue, unit: MPa, clause: "6.6.2.4"}

ranges:
  root_area:
    each: propulsors
    holds: r_over_R < 0.5
    limits: M_BL
    reason: The beam equation holds only inside 0.5 R, and the root section is at {r_over_R} R. Give sigma_fem_root.
    clause: "6.6.2.1"
  fatigue_cycles:
    each: propulsors
    of: N_ice
    min: 5000000
    max: 100000000
    limits: rho
    reason: The rule gives rho for no other number of load cycles.
    clause: "6.6.2.3"

checks:
  propulsors.backward_force:
    title: 'Propulsor "{member}", backward force analysed'
    when: by_formulas
    provided: F_b_analysed
    at_least: F_b
    analysis: true
    clause: "6.5.1"
  propulsors.forward_force:
    title: 'Propulsor "{member}", forward force analysed'
    when: by_formulas
    provided: F_f_analysed
    at_least: F_f
    analysis: true
    clause: "6.5.1"
  propulsors.load_cases:
    title: 'Propulsor "{member}", all load cases analysed'
    when: by_formulas
    declared: load_cases_analysed
    clause: "6.6.2.1"
  propulsors.root_stress:
    title: 'Propulsor "{member}", root stress'
    when: by_formulas
    provided: sigma_root
    at_most: sigma_allowed
    clause: "6.6.2.2"
  propulsors.blade_stress:
    title: 'Propulsor "{member}", blade stress (FEM)'
    when: by_formulas
    provided: sigma_fem
    at_most: sigma_allowed
    analysis: true
    clause: "6.6.2.2"
  propulsors.fatigue_exemption:
    title: 'Propulsor "{member}", fatigue exemption'
    when: by_formulas and fatigue_exempt
    provided: sigma_exp
    at_least: sigma_exp_min
    clause: "6.6.2.3"
    basis: confirmed
  propulsors.blade_fatigue:
    title: 'Propulsor "{member}", blade fatigue stress'
    when: by_formulas and not fatigue_exempt
    provided: sigma_fat
    at_most: sigma_fat_allowed
    analysis: true
    clause: "6.6.2.4"

constraints:
  stress_signs:
    each: propulsors
    holds: sigma_ice_fmax * sigma_ice_bmax < 0
    at: sigma_ice_bmax
    reason: >-
      the forward and backward loads bend the blade opposite ways, so this stress ({sigma_ice_bmax}) and
      sigma_ice_fmax ({sigma_ice_fmax}) must have opposite signs. Write compression as negative.
  one_sn_curve:
    each: propulsors
    holds: sn_curve == 'constant-slope'
    at: sn_slope
    reason: a two-slope S-N curve has slopes fixed by the rule. Leave out sn_slope, or write sn_curve as constant-slope.
  fatigue_strength:
    each: propulsors
    holds: sigma_exp < sigma_u
    at: sigma_exp
    reason: the fatigue strength ({sigma_exp}) is not below the tensile strength ({sigma_u}). Check both.
