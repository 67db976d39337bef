# The ships are invented. The figures come from a separate calculation, not from these rules.
remove: [thruster_ice_loads_declared, thruster_ice_loads_denied]
examples:
  thruster_loads_enough:
    source: The clause
    like: thruster_ducted
    ship:
      propulsors:
        main:
          {F_T1a_analysed: 2226.9, F_T1c_analysed: 1268.4, F_T2a_analysed: 1286.6, F_T3a_analysed: 729.5,
           F_T3b_analysed: 815.6, F_T4a_analysed: 1937.5, F_T5a_analysed: 2317.5, F_T5b_analysed: 1158.8}
    checks:
      {propulsors.main.thruster_T1a: pass, propulsors.main.thruster_T1c: pass, propulsors.main.thruster_T2a: pass,
       propulsors.main.thruster_T3a: pass, propulsors.main.thruster_T3b: pass, propulsors.main.thruster_T4a: pass,
       propulsors.main.thruster_T5a: pass, propulsors.main.thruster_T5b: pass}
  thruster_loads_too_small:
    source: The clause
    like: thruster_ducted
    ship:
      propulsors:
        main:
          {F_T1a_analysed: 2226.8, F_T1c_analysed: 1268.3, F_T2a_analysed: 1286.5, F_T3a_analysed: 729.4,
           F_T3b_analysed: 815.5, F_T4a_analysed: 1937.4, F_T5a_analysed: 2317.4, F_T5b_analysed: 1158.7}
    checks:
      {propulsors.main.thruster_T1a: fail, propulsors.main.thruster_T1c: fail, propulsors.main.thruster_T2a: fail,
       propulsors.main.thruster_T3a: fail, propulsors.main.thruster_T3b: fail, propulsors.main.thruster_T4a: fail,
       propulsors.main.thruster_T5a: fail, propulsors.main.thruster_T5b: fail}
  thruster_strong:
    source: The clause
    like: thruster
    ship:
      propulsors:
        main:
          {thruster_safety_nominal: 1.3, thruster_safety_local: 1, thruster_safety_operable: 1.3,
           thruster_cases_analysed: true, thruster_local_strength: true, thruster_vibration: true}
    checks:
      {propulsors.main.thruster_nominal: pass, propulsors.main.thruster_local: pass,
       propulsors.main.thruster_operable: pass, propulsors.main.thruster_cases: pass,
       propulsors.main.thruster_local_strength: pass, propulsors.main.thruster_vibration: pass}
  thruster_weak:
    source: The clause
    like: thruster
    ship:
      propulsors:
        main:
          {thruster_safety_nominal: 1.29, thruster_safety_local: 0.99, thruster_safety_operable: 1.29,
           thruster_cases_analysed: false, thruster_local_strength: false, thruster_vibration: false}
    checks:
      {propulsors.main.thruster_nominal: fail, propulsors.main.thruster_local: fail,
       propulsors.main.thruster_operable: fail, propulsors.main.thruster_cases: fail,
       propulsors.main.thruster_local_strength: fail, propulsors.main.thruster_vibration: fail}
  thruster_complete:
    source: The clause
    like: materials_with_thruster_body
    ship:
      propulsors:
        main:
          {end_cap_radius: 1.1, body_diameter: 2.4, front_area: 11, side_area: 26, N_ice_analysed: 15000000,
           F_T1a_analysed: 2227, F_T2a_analysed: 1287, F_T3a_analysed: 816, F_T3b_analysed: 816, F_T4a_analysed: 1938,
           F_T5a_analysed: 2318, F_T5b_analysed: 1159, thruster_safety_nominal: 1.5, thruster_safety_local: 1.1,
           thruster_safety_operable: 1.4, thruster_cases_analysed: true, thruster_local_strength: true,
           thruster_vibration: true, thruster_blade_loss: true}
    verdict: pass
    only: [propulsion]
