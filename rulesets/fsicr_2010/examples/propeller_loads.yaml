# The ships are invented. The figures come from a separate calculation, not from these rules.
# "propulsor" and "propulsion_complete" are in propulsors.yaml.
examples:
  load_cases_open:
    source: Separate calculation
    like: propulsor
    expect:
      {propulsors.main.F_case1: 581.199, propulsors.main.F_case2: 290.600, propulsors.main.F_case3: 818.662,
       propulsors.main.F_case4: 409.331, propulsors.main.F_case5: null, propulsors.main.N_ice_shaft: 49920000,
       propulsors.main.sigma_ref1: 422.000}
  load_cases_open_fixed:
    source: Separate calculation
    like: propulsor
    ship: {propeller_type: FP}
    expect:
      {propulsors.main.F_b: 518.703, propulsors.main.F_case1: 518.703, propulsors.main.F_case2: 259.351,
       propulsors.main.F_case3: 818.662, propulsors.main.F_case4: 409.331, propulsors.main.F_case5: 491.197}
  load_cases_ducted:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {ducted: true}}}
    expect:
      {propulsors.main.F_b: 680.398, propulsors.main.F_f: 818.662, propulsors.main.N_ice: 13728000,
       propulsors.main.F_case1: 680.398, propulsors.main.F_case2: null, propulsors.main.F_case3: 818.662,
       propulsors.main.F_case4: null, propulsors.main.F_case5: null}
  load_cases_ducted_fixed:
    source: Separate calculation
    like: load_cases_ducted
    ship: {propeller_type: FP}
    expect:
      {propulsors.main.F_b: 607.234, propulsors.main.F_case1: 607.234, propulsors.main.F_case2: null,
       propulsors.main.F_case3: 818.662, propulsors.main.F_case4: null, propulsors.main.F_case5: 491.197}
  backward_force_below_limit:
    source: Separate calculation
    like: propulsor
    ship:
      propeller_type: FP
      propulsors: {main: {D_p: 1.49, hub_diameter: 0.447, pitch_07: 1.341, root_radius: 0.268, rpm: 600, chord_07: 0.6}}
    expect:
      propulsors.main.F_b: 202.609
      propulsors.main.F_f: 86.0289
      propulsors.main.F_case5: 121.566
      propulsors.main.Q_smax: 30.3914
  backward_force_above_limit:
    source: Separate calculation
    like: propulsor
    ship:
      propeller_type: FP
      propulsors: {main: {D_p: 1.51, hub_diameter: 0.453, pitch_07: 1.359, root_radius: 0.272, rpm: 600, chord_07: 0.6}}
    expect:
      propulsors.main.F_b: 209.030
      propulsors.main.F_f: 88.3539
      propulsors.main.F_case5: 125.418
      propulsors.main.Q_smax: 31.3545
  ducted_backward_force_at_limit:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {D_p: 6, hub_diameter: 1.8, pitch_07: 5.4, root_radius: 1.08, ducted: true}}}
    expect: {propulsors.main.F_b: 1113.15}
  ducted_backward_force_above_limit:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {D_p: 6.01, hub_diameter: 1.803, pitch_07: 5.409, root_radius: 1.082, ducted: true}}}
    expect: {propulsors.main.F_b: 1112.83}
  forward_force_below_limit:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {D_p: 4.28, hub_diameter: 1.284, pitch_07: 3.852, root_radius: 0.77}}}
    expect: {propulsors.main.F_f: 709.838}
  forward_force_above_limit:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {D_p: 4.29, hub_diameter: 1.287, pitch_07: 3.861, root_radius: 0.772}}}
    expect: {propulsors.main.F_f: 712.446}
  spindle_torque_at_floor:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {Q_s_cases: 380}}}
    expect: {propulsors.main.Q_smax: 388.864}
  spindle_torque_above_floor:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {Q_s_cases: 400}}}
    expect: {propulsors.main.Q_smax: 400.000}
  load_cycles_wing:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {position: wing}}}
    expect: {propulsors.main.N_ice: 16848000}
  load_cycles_pulling:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {position: pulling}}}
    expect: {propulsors.main.N_ice: 37440000}
  load_cycles_bow:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {position: bow}}}
    expect: {propulsors.main.N_ice: 37440000}
  load_cycles_stern_first:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {position: stern first}}}
    expect: {propulsors.main.N_ice: 37440000}
  load_cycles_azimuthing:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {azimuthing: true}}}
    expect: {propulsors.main.N_ice: 14976000}
  submersion_3_9:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 3.9}}}
    expect: {propulsors.main.k2: 0.840000, propulsors.main.N_ice: 10080000}
  submersion_4_1:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 4.1}}}
    expect: {propulsors.main.k2: 0.784000, propulsors.main.N_ice: 9408000}
  submersion_6_4:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 6.4}}}
    expect: {propulsors.main.k2: 0.416000, propulsors.main.N_ice: 4992000}
  submersion_6_6:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 6.6}}}
    expect: {propulsors.main.k2: 0.392000, propulsors.main.N_ice: 4704000}
  submersion_10_2:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 10.2}}}
    expect: {propulsors.main.k2: 0.104000, propulsors.main.N_ice: 1248000}
  submersion_10_3:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 10.3}}}
    expect: {propulsors.main.k2: 0.100000, propulsors.main.N_ice: 1200000}
  failure_trailing_edge:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {chord_08_leading: 0.7, chord_08_trailing: 1.05}}}
    expect: {propulsors.main.F_ex: 3348.57, propulsors.main.Q_sex: 2344.00}
  failure_leading_edge:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {chord_08_leading: 1.0, chord_08_trailing: 0.7}}}
    expect: {propulsors.main.Q_sex: 2232.38}
  failure_edges_alike:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {chord_08_leading: 0.9, chord_08_trailing: 1.0}}}
    expect: {propulsors.main.Q_sex: 2232.38}
  failure_load_by_analysis:
    source: Separate calculation
    like: failure_trailing_edge
    ship: {propulsors: {main: {F_ex_plastic: 3000}}}
    expect: {propulsors.main.F_ex: 3000.00, propulsors.main.Q_sex: 2100.00}
  failure_torque_by_analysis:
    source: Separate calculation
    like: failure_trailing_edge
    ship: {propulsors: {main: {Q_sex_plastic: 1200}}}
    expect: {propulsors.main.F_ex: 3348.57, propulsors.main.Q_sex: 1200.00}
  root_on_the_hub:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_radius: 0.725}}}
    expect: {propulsors.main.F_ex: 3020.28}
  root_inside_the_hub:
    source: Separate calculation
    like: propulsion_complete
    ship: {propulsors: {main: {root_radius: 0.72}}}
    expect: {propulsors.main.F_ex: null}
    checks: {propulsors.main.blade_failure_load: out_of_range, propulsors.main.extreme_spindle_torque: out_of_range}
  root_just_inside_the_load:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_radius: 1.99}}}
    expect: {propulsors.main.F_ex: 385086}
  root_at_the_load:
    source: Separate calculation
    like: propulsion_complete
    ship: {propulsors: {main: {root_radius: 2}}}
    expect: {propulsors.main.F_ex: null}
    checks: {propulsors.main.blade_failure_load: out_of_range}
  root_sizes_swapped:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {root_chord: 0.23, root_thickness: 1.15}}}
    error: swapped
  strengths_swapped:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {sigma_02: 650, sigma_u: 270}}}
    error: swapped
  no_chord_at_0_8:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {chord_08_leading: 0, chord_08_trailing: 0}}}
    error: no length
