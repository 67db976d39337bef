# The ships are invented. The figures come from a separate calculation, not from these rules.
# "propulsor" and "propulsion_complete" are in propulsors.yaml.
examples:
  shaft_line_loads_enough:
    source: The clause
    like: propulsion_complete
    ship:
      propulsors:
        main:
          {Q_smax_analysed: 410.1, N_ice_analysed: 12480000.1, T_r_analysed: 2756.2, Q_peak_analysed: 942.6,
           F_ex_analysed: 3348.6, Q_sex_analysed: 2344.0}
    checks:
      {propulsors.main.spindle_torque: pass, propulsors.main.load_cycles: pass, propulsors.main.thrust: pass,
       propulsors.main.torque: pass, propulsors.main.blade_failure_load: pass,
       propulsors.main.extreme_spindle_torque: pass, propulsors.main.spindle_torque_cases: pass}
  shaft_line_loads_too_small:
    source: The clause
    like: propulsion_complete
    ship:
      propulsors:
        main:
          {Q_smax_analysed: 409.9, N_ice_analysed: 12479999.9, T_r_analysed: 2756.1, Q_peak_analysed: 942.5,
           F_ex_analysed: 3348.5, Q_sex_analysed: 2343.9}
    checks:
      {propulsors.main.spindle_torque: fail, propulsors.main.load_cycles: fail, propulsors.main.thrust: fail,
       propulsors.main.torque: fail, propulsors.main.blade_failure_load: fail,
       propulsors.main.extreme_spindle_torque: fail}
  spindle_torque_cases_not_given:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {Q_s_cases: null}}}
    checks: {propulsors.main.spindle_torque_cases: incomplete}
    verdict: incomplete
    only: [propulsion]
  analyses_of_a_lower_class:
    source: The clause
    like: propulsion_complete
    ship: {ice_class: IA Super}
    checks: {propulsors.main.backward_force: fail, propulsors.main.thrust: fail}
    verdict: fail
    only: [propulsion]
  safety_factors_above_limit:
    source: The clause
    like: propulsor
    ship:
      propulsors:
        main:
          {hub_safety_yield: 1.31, hub_safety_fatigue: 1.51, hub_safety_blade_failure: 1.01, shaft_safety_yield: 1.31,
           shaft_safety_fatigue: 1.51, shaft_safety_blade_failure: 1.01}
    checks:
      {propulsors.main.hub_yield: pass, propulsors.main.hub_fatigue: pass, propulsors.main.hub_blade_failure: pass,
       propulsors.main.shaft_yield: pass, propulsors.main.shaft_fatigue: pass,
       propulsors.main.shaft_blade_failure: pass}
  safety_factors_at_limit:
    source: The clause
    like: propulsor
    ship:
      propulsors:
        main:
          {hub_safety_yield: 1.3, hub_safety_fatigue: 1.5, hub_safety_blade_failure: 1.0, shaft_safety_yield: 1.3,
           shaft_safety_fatigue: 1.5, shaft_safety_blade_failure: 1.0}
    checks:
      {propulsors.main.hub_yield: fail, propulsors.main.hub_fatigue: fail, propulsors.main.hub_blade_failure: fail,
       propulsors.main.shaft_yield: pass, propulsors.main.shaft_fatigue: pass,
       propulsors.main.shaft_blade_failure: pass}
  safety_factors_below_limit:
    source: The clause
    like: propulsor
    ship:
      propulsors:
        main:
          {hub_safety_yield: 1.29, hub_safety_fatigue: 1.49, hub_safety_blade_failure: 0.99, shaft_safety_yield: 1.29,
           shaft_safety_fatigue: 1.49, shaft_safety_blade_failure: 0.99}
    checks:
      {propulsors.main.hub_yield: fail, propulsors.main.hub_fatigue: fail, propulsors.main.hub_blade_failure: fail,
       propulsors.main.shaft_yield: fail, propulsors.main.shaft_fatigue: fail,
       propulsors.main.shaft_blade_failure: fail}
  blade_is_not_weakest:
    source: The clause
    like: propulsion_complete
    ship: {propulsors: {main: {pyramid_strength: false}}}
    checks: {propulsors.main.pyramid_strength: fail}
    verdict: fail
    only: [propulsion]
  thruster_withstands_blade_loss:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {azimuthing: true, thruster_blade_loss: true}}}
    checks: {propulsors.main.thruster_blade_loss: pass}
  thruster_breaks_at_blade_loss:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {azimuthing: true, thruster_blade_loss: false}}}
    checks: {propulsors.main.thruster_blade_loss: fail}
  thruster_ice_loads_declared:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {azimuthing: true, thruster_ice_loads: true}}}
    checks: {propulsors.main.thruster_ice_loads: pass}
  thruster_ice_loads_denied:
    source: The clause
    like: propulsor
    ship: {propulsors: {main: {azimuthing: true, thruster_ice_loads: false}}}
    checks: {propulsors.main.thruster_ice_loads: fail}
  load_cycles_exactly_enough:
    source: Separate calculation; 0.996 * 6e6 * 2
    like: propulsor
    ship: {propulsors: {main: {shaft_depth: 3.51, N_ice_analysed: 11952000}}}
    checks: {propulsors.main.load_cycles: pass}
