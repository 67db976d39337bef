# The ships are invented. The figures come from a separate calculation, not from these rules.
# An example without a ship is that of 2010, with the results that differ.
examples:
  root_stress:
    expect: {propulsors.main.sigma_allowed: 324.615}
  root_203_mm:
    checks: {propulsors.main.root_stress: pass}
  root_190_mm:
    checks: {propulsors.main.root_stress: pass}
  blade_stress_just_too_high:
    checks: {propulsors.main.blade_stress: pass}
  blade_stress_just_allowed_2021:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_fem: 324.6}}}
    checks: {propulsors.main.blade_stress: pass}
  blade_stress_just_too_high_2021:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_fem: 324.7}}}
    checks: {propulsors.main.blade_stress: fail}
  fatigue_just_exempt:
    expect: {propulsors.main.sigma_exp_min: 88.9500}
    checks: {propulsors.main.fatigue_exemption: not_applicable, propulsors.main.blade_fatigue: incomplete}
  fatigue_just_exempt_2021:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 89.0}}}
    checks: {propulsors.main.fatigue_exemption: pass, propulsors.main.blade_fatigue: not_applicable}
  fatigue_just_not_exempt_2021:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {sigma_exp: 88.9}}}
    checks: {propulsors.main.fatigue_exemption: not_applicable, propulsors.main.blade_fatigue: incomplete}
  fatigue_two_slopes:
    expect: {propulsors.main.rho: 0.0660739, propulsors.main.sigma_fat: 8.45747}
  fatigue_two_slopes_ducted:
    expect: {propulsors.main.sigma_exp_min: 124.493, propulsors.main.rho: 0.0944384, propulsors.main.sigma_fat: 12.0881}
  fatigue_on_the_back:
    expect: {propulsors.main.sigma_fat: 8.45747}
  fatigue_own_reductions:
    expect: {propulsors.main.rho: 0.0649977}
  fatigue_just_allowed:
    expect: {propulsors.main.sigma_fat: 17.1372}
    checks: {propulsors.main.blade_fatigue: fail}
  fatigue_just_too_high:
    expect: {propulsors.main.sigma_fat: 17.1739}
  fatigue_just_allowed_2021:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sigma_ice_fmax: 369}}}
    expect: {propulsors.main.sigma_fat: 16.3309}
    checks: {propulsors.main.blade_fatigue: pass}
  fatigue_just_too_high_2021:
    source: Separate calculation
    like: fatigue_two_slopes
    ship: {propulsors: {main: {sigma_ice_fmax: 370}}}
    expect: {propulsors.main.sigma_fat: 16.3675}
    checks: {propulsors.main.blade_fatigue: fail}
  fatigue_exempt_with_few_cycles:
    expect: {propulsors.main.sigma_exp_min: 78.7929}
  fatigue_one_slope_ducted:
    expect: {propulsors.main.rho: 0.177613, propulsors.main.sigma_fat: 22.7344}
  blade_stress_exactly_at_limit:
    source: The clause; 0.7 * 650 / 1.3 is 350
    like: propulsor
    ship: {propulsors: {main: {sigma_02: 400, sigma_fem: 350}}}
    checks: {propulsors.main.blade_stress: pass}
