# The ships are invented. The figures come from a separate calculation, not from these rules.
# An example without a ship is that of 2010, with the results that differ.
examples:
  seven_blades:
    expect: {propulsors.main.alpha_i: null}
    checks: {propulsors.main.excitation_held: incomplete}
  frequency_domain:
    expect: {propulsors.main.Q_peak: 907.805}
    checks: {propulsors.main.torque: pass}
  milling_sequence:
    expect: {propulsors.main.excitation_cases: 4.00000}
  excitation_case_1:
    expect: {propulsors.main.alpha_i: 72.0000}
  excitation_case_3:
    expect: {propulsors.main.alpha_i: 36.0000}
  excitation_case_4:
    expect:
      propulsors.main.C_q: 0.500000
      propulsors.main.alpha_i: 36.0000
      propulsors.main.E0: 1.00000
      propulsors.main.impact_spacing: 72.0000
    checks: {propulsors.main.excitation_held: pass}
  harmonics_3_blades_case_1:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 1, blades: 3}}}
    expect:
      {propulsors.main.alpha_i: 90.0000, propulsors.main.C_q0: 0.375000, propulsors.main.C_q1: 0.360000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.000, propulsors.main.alpha_2: 0.000}
  harmonics_3_blades_case_2:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 2, blades: 3}}}
    expect:
      {propulsors.main.alpha_i: 135.000, propulsors.main.C_q0: 0.700000, propulsors.main.C_q1: 0.330000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0500000, propulsors.main.alpha_2: -45.0000}
  harmonics_3_blades_case_3:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 3, blades: 3}}}
    expect:
      {propulsors.main.alpha_i: 45.0000, propulsors.main.C_q0: 0.250000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.000, propulsors.main.alpha_2: 0.000}
  harmonics_3_blades_case_4:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 4, blades: 3}}}
    expect:
      {propulsors.main.alpha_i: 45.0000, propulsors.main.C_q0: 0.200000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: 0.000, propulsors.main.C_q2: 0.0500000, propulsors.main.alpha_2: -90.0000}
  harmonics_4_blades_case_1:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 1, blades: 4}}}
    expect:
      {propulsors.main.alpha_i: 90.0000, propulsors.main.C_q0: 0.450000, propulsors.main.C_q1: 0.360000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0600000, propulsors.main.alpha_2: -90.0000}
  harmonics_4_blades_case_2:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 2, blades: 4}}}
    expect:
      {propulsors.main.alpha_i: 135.000, propulsors.main.C_q0: 0.937500, propulsors.main.C_q1: 0.000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0625000, propulsors.main.alpha_2: -90.0000}
  harmonics_4_blades_case_3:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 3, blades: 4}}}
    expect:
      {propulsors.main.alpha_i: 45.0000, propulsors.main.C_q0: 0.250000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.000, propulsors.main.alpha_2: 0.000}
  harmonics_4_blades_case_4:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 4, blades: 4}}}
    expect:
      {propulsors.main.alpha_i: 45.0000, propulsors.main.C_q0: 0.200000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: 0.000, propulsors.main.C_q2: 0.0500000, propulsors.main.alpha_2: -90.0000}
  harmonics_5_blades_case_1:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 1, blades: 5}}}
    expect:
      {propulsors.main.alpha_i: 72.0000, propulsors.main.C_q0: 0.450000, propulsors.main.C_q1: 0.360000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0600000, propulsors.main.alpha_2: -90.0000}
  harmonics_5_blades_case_2:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 2, blades: 5}}}
    expect:
      {propulsors.main.alpha_i: 135.000, propulsors.main.C_q0: 1.19000, propulsors.main.C_q1: 0.170000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0200000, propulsors.main.alpha_2: -90.0000}
  harmonics_5_blades_case_3:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 3, blades: 5}}}
    expect:
      {propulsors.main.alpha_i: 36.0000, propulsors.main.C_q0: 0.300000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0480000, propulsors.main.alpha_2: -90.0000}
  harmonics_5_blades_case_4:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 4, blades: 5}}}
    expect:
      {propulsors.main.alpha_i: 36.0000, propulsors.main.C_q0: 0.200000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: 0.000, propulsors.main.C_q2: 0.0500000, propulsors.main.alpha_2: -90.0000}
  harmonics_6_blades_case_1:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 1, blades: 6}}}
    expect:
      {propulsors.main.alpha_i: 60.0000, propulsors.main.C_q0: 0.450000, propulsors.main.C_q1: 0.360000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0500000, propulsors.main.alpha_2: -90.0000}
  harmonics_6_blades_case_2:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 2, blades: 6}}}
    expect:
      {propulsors.main.alpha_i: 135.000, propulsors.main.C_q0: 1.43500, propulsors.main.C_q1: 0.100000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.000, propulsors.main.alpha_2: 0.000}
  harmonics_6_blades_case_3:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 3, blades: 6}}}
    expect:
      {propulsors.main.alpha_i: 30.0000, propulsors.main.C_q0: 0.300000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: -90.0000, propulsors.main.C_q2: 0.0480000, propulsors.main.alpha_2: -90.0000}
  harmonics_6_blades_case_4:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {excitation_case: 4, blades: 6}}}
    expect:
      {propulsors.main.alpha_i: 30.0000, propulsors.main.C_q0: 0.200000, propulsors.main.C_q1: 0.250000,
       propulsors.main.alpha_1: 0.000, propulsors.main.C_q2: 0.0500000, propulsors.main.alpha_2: -90.0000}
