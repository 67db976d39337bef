# The ships are invented. The figures come from a separate calculation, not from these rules.
examples:
  propulsor:
    source: Separate calculation
    ship:
      ice_class: IA
      contracted: 2015-03-02
      propellers: 1
      propeller_type: CP
      D_p: 5
      propulsors:
        main:
          {position: centre, ducted: false, azimuthing: false, blades: 4, hub_diameter: 1.45, EAR: 0.62, rpm: 120,
           pitch_07: 4.4, chord_07: 1.9, shaft_depth: 3.4, root_chord: 1.15, root_thickness: 0.23, root_radius: 0.85,
           sigma_02: 270, sigma_u: 650}
    expect:
      {propulsors.main.H_ice: 1.50000, propulsors.main.F_b: 581.199, propulsors.main.F_f: 818.662,
       propulsors.main.Q_smax: 388.864, propulsors.main.N_ice: 12480000, propulsors.main.Q_max: 668.813,
       propulsors.main.F_ex: 3348.57, propulsors.main.T_r: null, propulsors.main.Q_peak: null}
    checks:
      {propulsors_listed: pass, propulsors_diameter: pass, propulsors_type: pass, propulsors_drive: pass,
       propulsors_azimuthing: pass, propulsors.main.backward_force: incomplete,
       propulsors.main.blade_stress: incomplete, propulsors.main.torque: incomplete}
    verdict: incomplete
    only: [propulsion]
  propulsion_complete:
    source: The clause
    like: propulsor
    ship:
      engine_output: 7200
      propeller_immersion: 0.9
      propulsion_materials:
        blades: {part: blade, material: bronze, elongation: 18}
        hub: {part: hub, material: bronze, elongation: 18}
        shaft: {part: shaft, material: steel, in_sea_water: false, charpy: 27}
        bolts: {part: bolts, material: steel, in_sea_water: true, elongation: 16, charpy: 40}
        crank_rings: {part: CP mechanism, material: steel, in_sea_water: false, charpy: 27}
      propulsion_materials_listed: true
      propulsors:
        main:
          {mcr: 7200, T_n: 620, resonance: false, direct_two_stroke: false, I_e: 21000, I_t: 38000,
           chord_08_leading: 0.7, chord_08_trailing: 1.05, Q_s_cases: 410, sigma_exp: 110, F_b_analysed: 590,
           F_f_analysed: 820, Q_smax_analysed: 410, N_ice_analysed: 13000000, T_r_analysed: 2800,
           Q_peak_analysed: 950, F_ex_analysed: 3350, Q_sex_analysed: 2350, load_cases_analysed: true, sigma_fem: 255,
           sigma_ice_fmax: 150, sigma_ice_bmax: -106, hub_safety_yield: 1.6, hub_safety_fatigue: 1.8,
           hub_safety_blade_failure: 1.1, shaft_safety_yield: 1.9, shaft_safety_fatigue: 1.7,
           shaft_safety_blade_failure: 1.15, pyramid_strength: true}
    checks:
      {propulsors_power: pass, propulsors_immersion: pass, propeller_materials: pass, pitch_mechanism_materials: pass,
       thruster_materials: not_applicable, propulsion_materials_listed: pass,
       propulsors.main.study_accepted: not_applicable, propulsors.main.thruster_blade_loss: not_applicable,
       propulsors.main.torsional_load: not_applicable}
    verdict: pass
    only: [propulsion]
  propulsor_IA_Super:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IA Super}
    expect:
      {propulsors.main.design_class: IA Super, propulsors.main.H_ice: 1.75000, propulsors.main.F_b: 721.192,
       propulsors.main.F_f: 955.106, propulsors.main.Q_max: 792.404, propulsors.main.N_ice: 20520000,
       propulsors.main.N_Q: 3.50000}
  propulsor_IB:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IB}
    expect:
      {propulsors.main.design_class: IB, propulsors.main.H_ice: 1.20000, propulsors.main.F_b: 425.257,
       propulsors.main.F_f: 654.930, propulsors.main.Q_max: 523.244, propulsors.main.N_ice: 6256000,
       propulsors.main.N_Q: 2.40000}
  propulsor_IC:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IC}
    expect:
      {propulsors.main.design_class: IC, propulsors.main.H_ice: 1.00000, propulsors.main.F_b: 329.456,
       propulsors.main.F_f: 545.775, propulsors.main.Q_max: 428.159, propulsors.main.N_ice: 3528000,
       propulsors.main.N_Q: 2.00000}
  propulsor_IB_just_deep:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IB, propulsors: {main: {shaft_depth: 3.1}}}
    expect: {propulsors.main.design_class: IB, propulsors.main.H_ice: 1.20000}
  propulsor_IB_shallow:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IB, propulsors: {main: {shaft_depth: 3.09}}}
    expect:
      {propulsors.main.tip_depth: 0.590000, propulsors.main.design_class: IA, propulsors.main.H_ice: 1.50000,
       propulsors.main.F_b: 581.199, propulsors.main.N_ice: 13968000}
    notes: [designed_as_IA]
  propulsor_IC_just_deep:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IC, propulsors: {main: {shaft_depth: 2.9}}}
    expect: {propulsors.main.design_class: IC, propulsors.main.H_ice: 1.00000}
  propulsor_IC_shallow:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IC, propulsors: {main: {shaft_depth: 2.89}}}
    expect:
      {propulsors.main.tip_depth: 0.390000, propulsors.main.design_class: IA, propulsors.main.H_ice: 1.50000,
       propulsors.main.F_b: 581.199, propulsors.main.N_ice: 14928000}
    notes: [designed_as_IA]
  propulsor_IA_Super_shallow:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IA Super, propulsors: {main: {shaft_depth: 2.6}}}
    expect: {propulsors.main.design_class: IA Super, propulsors.main.H_ice: 1.75000}
  propulsor_shallow_as_stated:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IB, propeller_immersion: 0.59}
    expect: {propulsors.main.design_class: IA, propulsors.main.H_ice: 1.50000}
  propulsor_deep_as_stated:
    source: Separate calculation
    like: propulsor
    ship: {ice_class: IB, propeller_immersion: 0.6}
    expect: {propulsors.main.design_class: IB, propulsors.main.H_ice: 1.20000}
  propulsors_only_wings_shallow:
    source: The clause
    like: propulsor
    ship:
      ice_class: IB
      propellers: 3
      propeller_immersion: 0.4
      propulsors:
        wings:
          {position: wing, ducted: false, azimuthing: false, blades: 4, hub_diameter: 0.9, EAR: 0.62, rpm: 200,
           pitch_07: 2.7, chord_07: 1.9, shaft_depth: 1.9, root_chord: 1.15, root_thickness: 0.23, root_radius: 0.54,
           sigma_02: 270, sigma_u: 650, D_p: 3, count: 2, propeller_type: FP, drive: electric}
    expect: {propulsors.main.H_ice: 1.200, propulsors.wings.H_ice: 1.500, propulsors.wings.Q_max: 265.447}
    checks: {propulsors_listed: pass, propulsors_diameter: pass, propulsors_type: pass}
  propulsors_too_few:
    source: The clause
    like: propulsion_complete
    ship: {propellers: 2}
    checks: {propulsors_listed: incomplete}
    verdict: incomplete
    only: [propulsion]
  propulsors_too_many:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {position: wing, count: 2}}}
    checks: {propulsors_listed: incomplete}
  propulsors_none:
    source: The clause
    ship:
      ice_class: IA
      contracted: 2015-03-02
      propellers: 1
      propulsors: none
      propulsion_materials:
        blades: {part: blade, material: bronze, elongation: 18}
        hub: {part: hub, material: bronze, elongation: 18}
        shaft: {part: shaft, material: steel, in_sea_water: false, charpy: 27}
        bolts: {part: bolts, material: steel, in_sea_water: true, elongation: 16, charpy: 40}
        crank_rings: {part: CP mechanism, material: steel, in_sea_water: false, charpy: 27}
      propulsion_materials_listed: true
    checks: {propulsors_listed: incomplete}
    verdict: incomplete
    only: [propulsion]
  propulsor_smaller_than_ship:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {D_p: 4.9}}}
    checks: {propulsors_diameter: incomplete}
  propulsor_of_other_type:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {propeller_type: FP}}}
    checks: {propulsors_type: incomplete}
  propulsor_of_other_drive:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {drive: turbine}}}
    checks: {propulsors_drive: incomplete}
    verdict: incomplete
    only: [propulsion]
  propulsors_both_centre:
    source: The clause
    like: propulsor
    ship: {propellers: 2, propulsors: {second: {position: centre}}}
    conditions: [several_centre_propellers]
  only_ship_azimuthing:
    source: The clause
    like: propulsion_complete
    ship: {azimuthing: true}
    checks: {propulsors_azimuthing: incomplete}
    verdict: incomplete
    only: [propulsion]
  only_propulsor_azimuthing:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {azimuthing: true}}}
    checks: {propulsors_azimuthing: incomplete}
  propulsor_weaker_than_engine:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {mcr: 7100}}}
    checks: {propulsors_power: incomplete}
    verdict: incomplete
    only: [propulsion]
  propulsor_shallower_than_stated:
    source: The clause
    like: propulsion_complete
    ship: {propeller_immersion: 0.96}
    checks: {propulsors_immersion: incomplete}
    verdict: incomplete
    only: [propulsion]
  propulsor_about_as_deep_as_stated:
    source: The clause
    like: propulsion_complete
    ship: {propeller_immersion: 0.94}
    checks: {propulsors_immersion: pass}
  hub_as_big_as_propeller:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {hub_diameter: 5}}}
    error: not smaller than the propeller
  two_centre_propellers:
    source: A slip that must be refused
    like: propulsor
    ship: {propellers: 2, propulsors: {main: {count: 2}}}
    error: cannot all be centre
  speed_in_revolutions_per_second:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {rpm: 2}}}
    error: rpm
  propulsor_top_exactly_h_i_deep:
    source: The clause; 1.95 - 2.7 / 2 is 0.6
    like: propulsor
    ship: {ice_class: IB, D_p: 2.7, propulsors: {main: {shaft_depth: 1.95, hub_diameter: 0.8, pitch_07: 2.4}}}
    expect: {propulsors.main.design_class: IB}
  pushing_propeller_at_the_bow:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {position: bow, pulling: false, thruster_first: true}}}
    expect: {propulsors.main.pulls: false, propulsors.main.leads: true, propulsors.main.k1: 3}
  centre_propeller_said_to_pull:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {pulling: true}}}
    error: contradicts the position
  centre_propeller_said_to_lead:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {thruster_first: true}}}
    error: contradicts the position
  centre_propeller_off_the_centreline:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {on_centreline: false}}}
    error: contradicts the position
  one_open_propulsor:
    source: The clause
    like: propulsor
    expect: {open_propulsors: 1}
  no_propulsor_described:
    source: The clause
    like: propulsor
    ship: {propulsors: null}
    expect: {open_propulsors: 0}
