title: What differs from 2010 in the propeller and shaft line (6.5 and 6.6.2)
topic: propulsion
basis: confirmed

remove: [propulsors.k_duct]

inputs:
  propulsors.resonance_rpm: {title: Propeller speed at the greatest response, unit: rpm, min: 5, max: 5000, clause: "6.5.3.4.2"}
  propulsors.Q_rf1: {title: Response to the blade order excitation, unit: kNm, min: 0, clause: "6.5.3.4.2"}
  propulsors.Q_rf2: {title: Response to the excitation of twice the blade order, unit: kNm, min: 0, clause: "6.5.3.4.2"}

constants:
  propulsors.k1:
    about: null
    values: {centre: 1, wing: 2, pulling: 3, bow: 3, stern first: 3}

  # Table 6-11.
  propulsors.excitation_cases: {value: 4}
  propulsors.C_q: {values: {1: 0.75, 2: 1.0, 3: 0.5, 4: 0.5}}
  propulsors.E0: {values: {1: 1, 2: 1, 3: 2, 4: 1}}
  propulsors.alpha_i:
    by: [excitation_case, blades]
    values:
      1: {3: 90, 4: 90, 5: 72, 6: 60}
      2: {3: 135, 4: 135, 5: 135, 6: 135}
      3: {3: 45, 4: 45, 5: 36, 6: 30}
      4: {3: 45, 4: 45, 5: 36, 6: 30}
    otherwise: null

  # Table 6-12: Q = Q_max (C_q0 + C_q1 sin(Z E0 phi + alpha_1) + C_q2 sin(2 Z E0 phi + alpha_2)).
  propulsors.C_q0:
    title: Mean ice torque over Q_max
    by: [excitation_case, blades]
    values:
      1: {3: 0.375, 4: 0.45, 5: 0.45, 6: 0.45}
      2: {3: 0.7, 4: 0.9375, 5: 1.19, 6: 1.435}
      3: {3: 0.25, 4: 0.25, 5: 0.3, 6: 0.3}
      4: {3: 0.2, 4: 0.2, 5: 0.2, 6: 0.2}
    otherwise: null
    clause: Table 6-12
  propulsors.C_q1:
    title: Amplitude of the first order over Q_max
    by: [excitation_case, blades]
    values:
      1: {3: 0.36, 4: 0.36, 5: 0.36, 6: 0.36}
      2: {3: 0.33, 4: 0, 5: 0.17, 6: 0.1}
      3: {3: 0.25, 4: 0.25, 5: 0.25, 6: 0.25}
      4: {3: 0.25, 4: 0.25, 5: 0.25, 6: 0.25}
    otherwise: null
    clause: Table 6-12
    output: true
  propulsors.alpha_1:
    title: Phase of the first order
    by: [excitation_case, blades]
    values:
      1: {3: -90, 4: -90, 5: -90, 6: -90}
      2: {3: -90, 4: -90, 5: -90, 6: -90}
      3: {3: -90, 4: -90, 5: -90, 6: -90}
      4: {3: 0, 4: 0, 5: 0, 6: 0}
    otherwise: null
    unit: deg
    clause: Table 6-12
    output: true
  propulsors.C_q2:
    title: Amplitude of the second order over Q_max
    by: [excitation_case, blades]
    values:
      1: {3: 0, 4: 0.06, 5: 0.06, 6: 0.05}
      2: {3: 0.05, 4: 0.0625, 5: 0.02, 6: 0}
      3: {3: 0, 4: 0, 5: 0.048, 6: 0.048}
      4: {3: 0.05, 4: 0.05, 5: 0.05, 6: 0.05}
    otherwise: null
    clause: Table 6-12
    output: true
  propulsors.alpha_2:
    title: Phase of the second order
    by: [excitation_case, blades]
    values:
      1: {3: 0, 4: -90, 5: -90, 6: -90}
      2: {3: -45, 4: -90, 5: -90, 6: 0}
      3: {3: 0, 4: 0, 5: -90, 6: -90}
      4: {3: -90, 4: -90, 5: -90, 6: -90}
    otherwise: null
    unit: deg
    clause: Table 6-12
    output: true

  propulsors.S_blade: {value: 1.3}
  propulsors.B1: {values: {false: 0.00328, true: 0.00223}, clause: Table 6-13}
  propulsors.B2: {values: {false: 1.0076, true: 1.0071}, clause: Table 6-13}
  propulsors.B3: {values: {false: 2.101, true: 2.471}, clause: Table 6-13}
  propulsors.C1_rho: {values: {false: 0.000747, true: 0.000534}}

formulas:
  propulsors.N_ice: {expr: "round(k1 * k2 * k3 * N_class * n_n, 4)"}

  propulsors.Q_max_n:
    title: Greatest ice torque at the speed of the greatest response
    expr: Q_max * (resonance_rpm / bollard_rpm)**0.17
    unit: kNm
    clause: "6.5.3.4.2"
  propulsors.Q_peak_harmonic:
    cases:
      - expr: Q_emax + Q_vib + Q_max_n * C_q0 * I_e / I_t + Q_rf1 + Q_rf2

  propulsors.F_ex: {about: null, clause: "6.5.4.1"}
  propulsors.C_spex:
    title: Spindle arm and reduction of the failure load towards the edge
    expr: max(0.7 * (1 - (4 * EAR / blades)**3), 0.3)
    clause: "6.5.4.2"
  propulsors.Q_sex:
    clause: "6.5.4.2"
    cases:
      - {when: given(Q_sex_plastic), expr: Q_sex_plastic}
      - {expr: "max(chord_08_leading, 0.8 * chord_08_trailing) * C_spex * F_ex"}
