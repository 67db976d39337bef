# The ships are invented. The figures come from a separate calculation, not from these rules.
# "propulsor" and "propulsion_complete" are in propulsors.yaml.
examples:
  root_stress:
    source: Separate calculation
    like: propulsor
    expect:
      {propulsors.main.M_BL: 839.129, propulsors.main.sigma_st: 220.696, propulsors.main.sigma_root: 220.696,
       propulsors.main.sigma_ref2: 422.000, propulsors.main.sigma_allowed: 281.333}
    checks: {propulsors.main.root_stress: pass}
  blade_of_high_proof_strength:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_02: 550, sigma_u: 750}}}
    expect: {propulsors.main.sigma_ref1: 630.000, propulsors.main.sigma_ref2: 525.000, propulsors.main.F_ex: 4999.05}
  root_stress_factor_known:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_stress_factor: 1.3}}}
    expect: {propulsors.main.sigma_st: 179.316}
  root_204_mm:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_thickness: 0.204}}}
    expect: {propulsors.main.sigma_st: 280.537}
    checks: {propulsors.main.root_stress: pass}
  root_203_mm:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_thickness: 0.203}}}
    expect: {propulsors.main.sigma_st: 283.308}
    checks: {propulsors.main.root_stress: fail}
  root_190_mm:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_thickness: 0.19}}}
    expect: {propulsors.main.sigma_st: 323.403}
    checks: {propulsors.main.root_stress: fail}
  root_189_mm:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_thickness: 0.189}}}
    expect: {propulsors.main.sigma_st: 326.834}
    checks: {propulsors.main.root_stress: fail}
  root_saved_by_finite_elements:
    source: Separate calculation
    like: root_189_mm
    ship: {propulsors: {main: {sigma_fem_root: 270}}}
    expect: {propulsors.main.sigma_root: 270.000}
    checks: {propulsors.main.root_stress: pass}
  root_accepted_despite_finite_elements:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_fem_root: 400}}}
    expect: {propulsors.main.sigma_root: 220.696}
    checks: {propulsors.main.root_stress: pass}
  root_just_inside_half_radius:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {root_radius: 1.24}}}
    expect: {propulsors.main.sigma_st: 136.724}
    checks: {propulsors.main.root_stress: pass}
  root_at_half_radius:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {root_radius: 1.25}}}
    checks: {propulsors.main.root_stress: out_of_range}
  root_at_half_radius_by_finite_elements:
    source: Separate calculation
    like: root_at_half_radius
    ship: {propulsors: {main: {sigma_fem_root: 400}}}
    expect: {propulsors.main.sigma_root: 400.000}
    checks: {propulsors.main.root_stress: fail}
  blade_stress_just_allowed:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_fem: 281.3}}}
    checks: {propulsors.main.blade_stress: pass}
  blade_stress_just_too_high:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_fem: 281.4}}}
    checks: {propulsors.main.blade_stress: fail}
  blade_forces_enough:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {F_b_analysed: 581.2, F_f_analysed: 818.7, load_cases_analysed: true}}}
    checks:
      propulsors.main.backward_force: pass
      propulsors.main.forward_force: pass
      propulsors.main.load_cases: pass
  blade_forces_too_small:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {F_b_analysed: 581.1, F_f_analysed: 818.6, load_cases_analysed: false}}}
    checks:
      propulsors.main.backward_force: fail
      propulsors.main.forward_force: fail
      propulsors.main.load_cases: fail
  fatigue_just_exempt:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 73.0}}}
    expect: {propulsors.main.sigma_exp_min: 72.9559}
    checks: {propulsors.main.fatigue_exemption: pass, propulsors.main.blade_fatigue: not_applicable}
  fatigue_just_not_exempt:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 72.9}}}
    checks: {propulsors.main.fatigue_exemption: not_applicable, propulsors.main.blade_fatigue: incomplete}
  fatigue_strength_unknown:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {sigma_exp: null}}}
    checks: {propulsors.main.fatigue_exemption: incomplete, propulsors.main.blade_fatigue: incomplete}
    verdict: incomplete
    only: [propulsion]
  fatigue_two_slopes:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 65, sigma_ice_fmax: 150, sigma_ice_bmax: -106}}}
    expect:
      {propulsors.main.sigma_ice_max: 128.000, propulsors.main.sigma_fl: 24.4969, propulsors.main.rho: 0.0628897,
       propulsors.main.sigma_fat: 8.04988, propulsors.main.sigma_fat_allowed: 16.3313}
    checks: {propulsors.main.blade_fatigue: pass}
  fatigue_two_slopes_ducted:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {ducted: true}}}
    expect: {propulsors.main.sigma_exp_min: 103.940, propulsors.main.rho: 0.0913802, propulsors.main.sigma_fat: 11.6967}
  fatigue_on_the_back:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sigma_ice_fmax: -150, sigma_ice_bmax: 106}}}
    expect: {propulsors.main.sigma_ice_max: 128.000, propulsors.main.sigma_fat: 8.04988}
  fatigue_own_reductions:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {gamma_e: 0.8, gamma_v: 0.9, gamma_m: 0.7}}}
    expect: {propulsors.main.sigma_fl: 32.7600, propulsors.main.rho: 0.0618653}
  fatigue_just_allowed:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sigma_ice_fmax: 391}}}
    expect: {propulsors.main.sigma_fat: 16.3113}
    checks: {propulsors.main.blade_fatigue: pass}
  fatigue_just_too_high:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sigma_ice_fmax: 392}}}
    expect: {propulsors.main.sigma_fat: 16.3463}
    checks: {propulsors.main.blade_fatigue: fail}
  fatigue_cycles_too_few:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 40, sigma_ice_fmax: 40, sigma_ice_bmax: -30, rpm: 48}}}
    expect: {propulsors.main.N_ice: 4992000}
    checks: {propulsors.main.blade_fatigue: out_of_range}
  fatigue_cycles_just_enough:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 40, sigma_ice_fmax: 40, sigma_ice_bmax: -30, rpm: 48.1}}}
    expect: {propulsors.main.N_ice: 5002400}
    checks: {propulsors.main.blade_fatigue: pass}
  fatigue_cycles_just_not_too_many:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 40, sigma_ice_fmax: 40, sigma_ice_bmax: -30, rpm: 961}}}
    expect: {propulsors.main.N_ice: 99944000}
    checks: {propulsors.main.blade_fatigue: pass}
  fatigue_cycles_too_many:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 40, sigma_ice_fmax: 40, sigma_ice_bmax: -30, rpm: 962}}}
    expect: {propulsors.main.N_ice: 100048000}
    checks: {propulsors.main.blade_fatigue: out_of_range}
  fatigue_exempt_with_few_cycles:
    source: Separate calculation
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 110, rpm: 48}}}
    expect: {propulsors.main.sigma_exp_min: 64.6251}
    checks: {propulsors.main.fatigue_exemption: pass, propulsors.main.blade_fatigue: not_applicable}
  fatigue_one_slope:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sn_slope: 8, sigma_exp: 110}}}
    expect:
      propulsors.main.sigma_exp_min: null
      propulsors.main.G: 21238333
      propulsors.main.rho: 0.153201
      propulsors.main.sigma_fat: 19.6097
    checks: {propulsors.main.fatigue_exemption: not_applicable, propulsors.main.blade_fatigue: pass}
  fatigue_one_slope_weak:
    source: Separate calculation
    like: fatigue_one_slope
    ship: {propulsors: {main: {sigma_exp: 76}}}
    expect: {propulsors.main.sigma_fat_allowed: 19.0950}
    checks: {propulsors.main.fatigue_exemption: not_applicable, propulsors.main.blade_fatigue: fail}
  fatigue_one_slope_not_given:
    source: The clause
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sn_curve: constant-slope, sigma_exp: 200}}}
    checks: {propulsors.main.fatigue_exemption: not_applicable, propulsors.main.blade_fatigue: incomplete}
  fatigue_one_slope_ducted:
    source: Separate calculation
    like: fatigue_one_slope
    ship: {propulsors: {main: {ducted: true}}}
    expect: {propulsors.main.G: 40320.0, propulsors.main.rho: 0.178699, propulsors.main.sigma_fat: 22.8735}
  fatigue_slope_3:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 3}}}
    expect: {propulsors.main.G: 6.00000}
  fatigue_slope_3_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 3.75}}}
    expect: {propulsors.main.G: 17.8000}
  fatigue_slope_4_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 4.75}}}
    expect: {propulsors.main.G: 86.1500}
  fatigue_slope_5_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 5.75}}}
    expect: {propulsors.main.G: 503.950}
  fatigue_slope_6_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 6.75}}}
    expect: {propulsors.main.G: 3455.50}
  fatigue_slope_7_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 7.75}}}
    expect: {propulsors.main.G: 27177.0}
  fatigue_slope_8_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 8.75}}}
    expect: {propulsors.main.G: 241086}
  fatigue_slope_9_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 9.75}}}
    expect: {propulsors.main.G: 2381000}
  fatigue_slope_10_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 10.75}}}
    expect: {propulsors.main.G: 25908000}
  fatigue_slope_11_75:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 11.75}}}
    expect: {propulsors.main.G: 307922500}
  fatigue_slope_12:
    source: Separate calculation
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 12}}}
    expect: {propulsors.main.G: 479002000}
  fatigue_slope_below_table:
    source: The clause
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 2.9}}}
    checks: {propulsors.main.blade_fatigue: out_of_range}
  fatigue_slope_above_table:
    source: The clause
    like: fatigue_one_slope_ducted
    ship: {propulsors: {main: {sn_slope: 12.1}}}
    checks: {propulsors.main.blade_fatigue: out_of_range}
  fatigue_stresses_without_signs:
    source: A slip that must be refused
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sigma_ice_bmax: 106}}}
    error: opposite signs
  fatigue_curve_contradicted:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {sn_curve: two-slope, sn_slope: 8}}}
    error: Leave out sn_slope
  fatigue_strength_above_tensile:
    source: A slip that must be refused
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 700}}}
    error: not below the tensile strength
