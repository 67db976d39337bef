# The ships are invented. The figures come from a separate calculation, not from these rules.
examples:
  propulsor_IBV:
    source: Separate calculation
    ship:
      ice_class: IBV
      keel_laid: 2006-03-02
      propellers: 1
      propeller_type: CP
      D_p: 5
      propulsors:
        main:
          {position: centre, ducted: false, azimuthing: false, blades: 4, hub_diameter: 1.45, EAR: 0.62, rpm: 120,
           pitch_07: 4.4, chord_07: 1.9, shaft_depth: 3.4, root_chord: 1.15, root_thickness: 0.23, root_radius: 0.85,
           sigma_02: 270, sigma_u: 650}
    expect:
      {propulsors.main.design_class: IB, propulsors.main.H_ice: 1.20000, propulsors.main.F_b: 425.257,
       propulsors.main.F_f: 654.930, propulsors.main.Q_max: 523.244, propulsors.main.N_ice: 6256000,
       propulsors.main.F_ex: 3348.57, propulsors.main.sigma_allowed: 281.333}
    verdict: incomplete
    only: [propulsion]
  propulsor_ICV:
    source: Separate calculation
    like: propulsor_IBV
    ship: {ice_class: ICV}
    expect:
      {propulsors.main.design_class: IC, propulsors.main.H_ice: 1.00000, propulsors.main.F_b: 329.456,
       propulsors.main.F_f: 545.775, propulsors.main.Q_max: 428.159, propulsors.main.N_ice: 3528000,
       propulsors.main.F_ex: 3348.57, propulsors.main.sigma_allowed: 281.333}
  propulsor_IBV_just_deep:
    source: Separate calculation
    like: propulsor_IBV
    ship: {propulsors: {main: {shaft_depth: 3.1}}}
    expect: {propulsors.main.design_class: IB, propulsors.main.H_ice: 1.20000}
  propulsor_IBV_shallow:
    source: Separate calculation
    like: propulsor_IBV
    ship: {propulsors: {main: {shaft_depth: 3.09}}}
    expect: {propulsors.main.design_class: IA, propulsors.main.H_ice: 1.50000, propulsors.main.F_b: 581.199}
  propulsor_ICV_just_deep:
    source: Separate calculation
    like: propulsor_ICV
    ship: {propulsors: {main: {shaft_depth: 2.9}}}
    expect: {propulsors.main.design_class: IC, propulsors.main.H_ice: 1.00000}
  propulsor_ICV_shallow:
    source: Separate calculation
    like: propulsor_ICV
    ship: {propulsors: {main: {shaft_depth: 2.89}}}
    expect: {propulsors.main.design_class: IA, propulsors.main.H_ice: 1.50000, propulsors.main.F_b: 581.199}
  propulsion_complete_IBV:
    source: The clause
    like: propulsor_IBV
    ship:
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
    verdict: pass
    only: [propulsion]
