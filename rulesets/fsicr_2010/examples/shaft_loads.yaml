# The ships are invented. The figures come from a separate calculation, not from these rules.
# "propulsor" and "propulsion_complete" are in propulsors.yaml.
examples:
  shaft_CP_diesel:
    source: Separate calculation
    like: propulsor
    ship:
      propulsors: {main: {mcr: 7200, T_n: 620, resonance: false, direct_two_stroke: false, I_e: 21000, I_t: 38000}}
    expect:
      {propulsors.main.T_f: 900.528, propulsors.main.T_b: 639.319, propulsors.main.T_r: 2756.16,
       propulsors.main.Q_n: 572.958, propulsors.main.Q_max: 668.813, propulsors.main.Q_peak: 942.565}
  shaft_CP_ducted:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {propulsors: {main: {ducted: true}}}
    expect: {propulsors.main.T_r: 2663.16, propulsors.main.Q_max: 471.723, propulsors.main.Q_peak: 833.647}
  shaft_CP_hydraulic:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: hydraulic}
    expect: {propulsors.main.T_r: 2756.16, propulsors.main.Q_max: 668.813, propulsors.main.Q_peak: 942.565}
  shaft_CP_electric:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: electric, propulsors: {main: {Q_motor: 800}}}
    expect: {propulsors.main.T_r: 2756.16, propulsors.main.Q_max: 668.813, propulsors.main.Q_peak: 1169.61}
  shaft_electric_without_motor_torque:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: electric}
    expect: {propulsors.main.Q_peak: null}
  shaft_FP_diesel:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: diesel, propeller_type: FP}
    expect: {propulsors.main.T_r: 2508.16, propulsors.main.Q_max: 688.796, propulsors.main.Q_peak: 810.369}
  shaft_FP_turbine:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: turbine, propeller_type: FP}
    expect: {propulsors.main.T_r: 2601.16, propulsors.main.Q_max: 708.091, propulsors.main.Q_peak: 964.271}
  shaft_FP_electric:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: electric, propeller_type: FP, propulsors: {main: {Q_motor: 800}}}
    expect: {propulsors.main.T_r: 2601.16, propulsors.main.Q_max: 708.091, propulsors.main.Q_peak: 1191.31}
  shaft_FP_hydraulic:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {drive: hydraulic, propeller_type: FP}
    expect: {propulsors.main.T_r: null, propulsors.main.Q_max: null, propulsors.main.Q_peak: null}
  shaft_FP_ducted:
    source: Separate calculation
    like: shaft_FP_diesel
    ship: {propulsors: {main: {ducted: true}}}
    expect: {propulsors.main.T_r: 2446.16, propulsors.main.Q_max: 485.817, propulsors.main.Q_peak: 698.196}
  shaft_FP_own_figures:
    source: Separate calculation
    like: shaft_FP_hydraulic
    ship: {propulsors: {main: {T_bollard: 700, bollard_rpm: 110, Q_emax: 600}}}
    expect: {propulsors.main.T_r: 2681.16, propulsors.main.Q_max: 697.694, propulsors.main.Q_peak: 985.568}
  shaft_CP_own_figures:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {propulsors: {main: {T_bollard: 900, bollard_rpm: 118, bollard_pitch_07: 3.5, Q_emax: 620}}}
    expect: {propulsors.main.T_r: 2881.16, propulsors.main.Q_max: 680.686, propulsors.main.Q_peak: 996.169}
  backward_thrust_governs:
    source: Separate calculation
    like: shaft_CP_diesel
    ship:
      propulsors: {main: {D_p: 1.5, hub_diameter: 0.45, pitch_07: 1.35, root_radius: 0.27, rpm: 900, T_n: 30, mcr: 400}}
    expect: {propulsors.main.T_f: 95.9063, propulsors.main.T_b: 338.350, propulsors.main.T_r: 507.526}
  ice_torque_at_limit:
    source: Separate calculation
    like: propulsor
    ship:
      propulsors: {main: {D_p: 2.7, hub_diameter: 0.81, pitch_07: 2.43, root_radius: 0.486, rpm: 250, ducted: false}}
    expect: {propulsors.main.Q_max: 210.478}
  ice_torque_above_limit:
    source: Separate calculation
    like: propulsor
    ship:
      propulsors: {main: {D_p: 2.71, hub_diameter: 0.813, pitch_07: 2.439, root_radius: 0.488, rpm: 250, ducted: false}}
    expect: {propulsors.main.Q_max: 210.996}
  ducted_ice_torque_at_limit:
    source: Separate calculation
    like: propulsor
    ship:
      propulsors: {main: {D_p: 2.7, hub_diameter: 0.81, pitch_07: 2.43, root_radius: 0.486, rpm: 250, ducted: true}}
    expect: {propulsors.main.Q_max: 148.686}
  ducted_ice_torque_above_limit:
    source: Separate calculation
    like: propulsor
    ship:
      propulsors: {main: {D_p: 2.71, hub_diameter: 0.813, pitch_07: 2.439, root_radius: 0.488, rpm: 250, ducted: true}}
    expect: {propulsors.main.Q_max: 148.818}
  two_stroke:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {propulsors: {main: {direct_two_stroke: true, Q_vib: 140}}}
    expect: {propulsors.main.Q_peak: 1082.57}
  two_stroke_without_vibration:
    source: Separate calculation
    like: shaft_CP_diesel
    ship: {propulsors: {main: {direct_two_stroke: true}}}
    expect: {propulsors.main.Q_peak: null}
  resonance_not_analysed:
    source: Separate calculation
    like: propulsion_complete
    ship: {propulsors: {main: {resonance: true}}}
    expect: {propulsors.main.Q_peak: null}
    checks:
      propulsors.main.torque: incomplete
      propulsors.main.torsional_load: incomplete
      propulsors.main.torsional_cases: incomplete
    verdict: incomplete
    only: [propulsion]
  resonance_not_answered:
    source: Separate calculation
    like: propulsion_complete
    ship: {propulsors: {main: {resonance: null}}}
    expect: {propulsors.main.Q_peak: null}
    checks: {propulsors.main.torque: incomplete}
    verdict: incomplete
    only: [propulsion]
  time_domain:
    source: Separate calculation
    like: propulsion_complete
    ship:
      propulsors:
        main:
          {resonance: true, torsional_analysis: time domain, excitation_case: 2, Q_response: 930,
           mean_torques_included: true, Q_max_analysed: 668.9, excitation_cases_analysed: true}
    expect: {propulsors.main.Q_peak: 930.000}
    checks:
      propulsors.main.torque: pass
      propulsors.main.torsional_load: pass
      propulsors.main.excitation_held: pass
      propulsors.main.torsional_cases: pass
    verdict: pass
    only: [propulsion]
  time_domain_without_means:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {mean_torques_included: false}}}
    expect: {propulsors.main.Q_peak: 1502.96}
    checks: {propulsors.main.torque: fail}
  time_domain_by_choice:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {resonance: false}}}
    expect: {propulsors.main.Q_peak: 930.000}
    checks: {propulsors.main.torsional_load: pass}
  time_domain_too_light:
    source: The clause
    like: time_domain
    ship: {propulsors: {main: {Q_max_analysed: 668.8, excitation_cases_analysed: false}}}
    checks: {propulsors.main.torsional_load: fail, propulsors.main.torsional_cases: fail}
  seven_blades:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {blades: 7}}}
    expect: {propulsors.main.alpha_i: 135.000}
    checks: {propulsors.main.excitation_held: pass}
  frequency_domain:
    source: Separate calculation
    like: time_domain
    ship:
      propulsors:
        main:
          {torsional_analysis: frequency domain, excitation_case: 1, resonance_rpm: 95, Q_vib: 40, Q_rf1: 120,
           Q_rf2: 15}
    expect: {propulsors.main.Q_peak: null}
    checks: {propulsors.main.torque: incomplete}
  milling_sequence:
    source: Separate calculation
    like: propulsor
    expect: {propulsors.main.excitation_cases: 3.00000, propulsors.main.N_Q: 3.00000, propulsors.main.N_ramp: 1.00000}
  excitation_case_1:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {excitation_case: 1, blades: 5}}}
    expect:
      propulsors.main.C_q: 0.750000
      propulsors.main.alpha_i: 90.0000
      propulsors.main.E0: 1.00000
      propulsors.main.impact_spacing: 72.0000
    checks: {propulsors.main.excitation_held: pass}
  excitation_case_2:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {excitation_case: 2, blades: 5}}}
    expect:
      propulsors.main.C_q: 1.00000
      propulsors.main.alpha_i: 135.000
      propulsors.main.E0: 1.00000
      propulsors.main.impact_spacing: 72.0000
    checks: {propulsors.main.excitation_held: pass}
  excitation_case_3:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {excitation_case: 3, blades: 5}}}
    expect:
      propulsors.main.C_q: 0.500000
      propulsors.main.alpha_i: 45.0000
      propulsors.main.E0: 2.00000
      propulsors.main.impact_spacing: 36.0000
    checks: {propulsors.main.excitation_held: pass}
  excitation_case_4:
    source: Separate calculation
    like: time_domain
    ship: {propulsors: {main: {excitation_case: 4, blades: 5}}}
    expect:
      propulsors.main.C_q: null
      propulsors.main.alpha_i: null
      propulsors.main.E0: null
      propulsors.main.impact_spacing: null
    checks: {propulsors.main.excitation_held: incomplete}
  inertias_swapped:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {I_e: 38000, I_t: 21000}}}
    error: swapped
  electric_two_stroke:
    source: A slip that must be refused
    like: propulsor
    ship: {drive: electric, propulsors: {main: {direct_two_stroke: true}}}
    error: is a diesel drive
  motor_on_a_diesel:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {Q_motor: 800}}}
    error: only on an electric drive
  engine_torque_before_the_gear:
    source: A slip that must be refused; the torque at MCR is 573 kNm
    like: propulsion_complete
    ship: {propulsors: {main: {Q_emax: 286}}}
    error: after any gear
  engine_torque_low_but_possible:
    source: Separate calculation
    like: propulsion_complete
    ship: {propulsors: {main: {Q_emax: 287}}}
    expect: {propulsors.main.Q_peak: 656.607}
  motor_torque_before_the_gear:
    source: A slip that must be refused; the torque at MCR is 573 kNm
    like: propulsion_complete
    ship: {drive: electric, propulsors: {main: {Q_motor: 544}}}
    error: after any gear
  motor_torque_about_nominal:
    source: Separate calculation
    like: propulsion_complete
    ship: {drive: electric, propulsors: {main: {Q_motor: 545}}}
    expect: {propulsors.main.Q_peak: 914.607}
