# The ships are invented. The figures come from a separate calculation, not from these rules.
examples:
  thruster:
    source: Separate calculation
    like: propulsor
    ship:
      azimuthing: true
      propulsors: {main: {azimuthing: true, end_cap_radius: 1.1, body_diameter: 2.4, front_area: 11, side_area: 26}}
    expect:
      {propulsors.main.F_T1a: 2226.88, propulsors.main.F_T1b: 1113.44, propulsors.main.F_T1c: null,
       propulsors.main.F_T2a: 1286.52, propulsors.main.F_T2b: 643.261, propulsors.main.F_T3a: 815.561,
       propulsors.main.F_T3b: 815.561, propulsors.main.F_T4a: 1937.50, propulsors.main.F_T4b: 968.749,
       propulsors.main.F_T5a: 2317.45, propulsors.main.F_T5b: 1158.73}
    checks: {propulsors.main.thruster_T1a: incomplete, propulsors.main.thruster_T1c: not_applicable}
  thruster_IA_Super:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IA Super}
    expect:
      {propulsors.main.F_T1a: 3177.37, propulsors.main.F_T2a: 1969.08, propulsors.main.F_T3a: 1460.37,
       propulsors.main.F_T4a: 3061.41, propulsors.main.F_T5a: 3661.77, propulsors.main.F_T5b: 1830.88}
  thruster_stern_first_IA_Super:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IA Super, propulsors: {main: {position: stern first, pulling: true}}}
    expect:
      {propulsors.main.F_T1a: 2425.44, propulsors.main.F_T2a: 2579.53, propulsors.main.F_T3a: 1768.78,
       propulsors.main.F_T4a: 4000.75, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 2392.66}
  thruster_stern_first_IA:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IA, propulsors: {main: {position: stern first, pulling: true}}}
    expect:
      {propulsors.main.F_T1a: 1584.69, propulsors.main.F_T2a: 1807.88, propulsors.main.F_T3a: 1068.40,
       propulsors.main.F_T4a: 3061.41, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 1830.88}
  thruster_IB:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IB}
    expect:
      {propulsors.main.F_T1a: 1634.28, propulsors.main.F_T2a: 944.163, propulsors.main.F_T3a: 535.342,
       propulsors.main.F_T4a: 1607.25, propulsors.main.F_T5a: 1922.44, propulsors.main.F_T5b: 961.219}
  thruster_stern_first_IB:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IB, propulsors: {main: {position: stern first, pulling: true}}}
    expect:
      {propulsors.main.F_T1a: 1162.99, propulsors.main.F_T2a: 1326.78, propulsors.main.F_T3a: 701.307,
       propulsors.main.F_T4a: 2539.58, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 1518.81}
  thruster_IC:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IC}
    expect:
      {propulsors.main.F_T1a: 1233.11, propulsors.main.F_T2a: 712.398, propulsors.main.F_T3a: 369.657,
       propulsors.main.F_T4a: 1269.21, propulsors.main.F_T5a: 1518.11, propulsors.main.F_T5b: 759.055}
  thruster_stern_first_IC:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IC, propulsors: {main: {position: stern first, pulling: true}}}
    expect:
      {propulsors.main.F_T1a: 877.506, propulsors.main.F_T2a: 1001.09, propulsors.main.F_T3a: 484.257,
       propulsors.main.F_T4a: 2005.46, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 1199.37}
  thruster_shallow_IC:
    source: Separate calculation
    like: thruster
    ship: {ice_class: IC, propulsors: {main: {shaft_depth: 2.7}}}
    expect:
      {propulsors.main.F_T1a: 2226.88, propulsors.main.F_T2a: 1286.52, propulsors.main.F_T3a: 815.561,
       propulsors.main.F_T4a: 1937.50, propulsors.main.F_T5a: 2317.45, propulsors.main.F_T5b: 1158.73}
  thruster_wing:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {position: wing}}}
    expect:
      {propulsors.main.F_T1a: 2226.88, propulsors.main.F_T2a: 1286.52, propulsors.main.F_T3a: 1068.40,
       propulsors.main.F_T4a: 1937.50, propulsors.main.F_T5a: 2317.45, propulsors.main.F_T5b: 1158.73}
  thruster_bow_pushing:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {position: bow, pulling: false}}}
    expect:
      {propulsors.main.F_T1a: 2226.88, propulsors.main.F_T2a: 1286.52, propulsors.main.F_T3a: 1068.40,
       propulsors.main.F_T4a: 3061.41, propulsors.main.F_T5a: 3661.77, propulsors.main.F_T5b: 1830.88}
  thruster_pulling_centre:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {position: pulling, on_centreline: true, thruster_first: false}}}
    expect:
      {propulsors.main.F_T1a: 1584.69, propulsors.main.F_T2a: 1807.88, propulsors.main.F_T3a: 815.561,
       propulsors.main.F_T4a: 1937.50, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 1158.73}
    checks: {propulsors.main.thruster_T5a: not_applicable}
  thruster_pulling_wing:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {position: pulling, on_centreline: false, thruster_first: false}}}
    expect:
      {propulsors.main.F_T1a: 1584.69, propulsors.main.F_T2a: 1807.88, propulsors.main.F_T3a: 1068.40,
       propulsors.main.F_T4a: 1937.50, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 1158.73}
    checks: {propulsors.main.thruster_T5a: not_applicable}
  thruster_pulling_double_acting:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {position: pulling, on_centreline: true, thruster_first: true}}}
    expect:
      {propulsors.main.F_T1a: 1584.69, propulsors.main.F_T2a: 1807.88, propulsors.main.F_T3a: 1068.40,
       propulsors.main.F_T4a: 3061.41, propulsors.main.F_T5a: null, propulsors.main.F_T5b: 1830.88}
    checks: {propulsors.main.thruster_T5a: not_applicable}
  thruster_pulling_not_placed:
    source: The clause
    like: thruster
    ship: {propulsors: {main: {position: pulling}}}
    expect: {propulsors.main.F_T3a: null, propulsors.main.F_T4a: null}
  thruster_ducted:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {ducted: true, nozzle_thickness: 0.4, nozzle_length: 2.5, body_diameter: 0.8}}}
    expect: {propulsors.main.F_T1c: 1268.31, propulsors.main.F_T3a: 729.460, propulsors.main.F_T3b: 815.561}
  thruster_thick_short_nozzle:
    source: Separate calculation
    like: thruster_ducted
    ship: {propulsors: {main: {nozzle_thickness: 0.8, nozzle_length: 0.9}}}
    expect: {propulsors.main.F_T1c: 1501.36, propulsors.main.F_T3b: 773.709}
  thruster_nozzle_shorter_than_body:
    source: Separate calculation
    like: thruster_ducted
    ship: {propulsors: {main: {nozzle_length: 0.7}}}
    expect: {propulsors.main.F_T3b: 729.460}
  thruster_ducted_pulling:
    source: Separate calculation
    like: thruster_ducted
    ship: {propulsors: {main: {position: pulling, on_centreline: true, thruster_first: false}}}
    expect: {propulsors.main.F_T1a: 1584.69, propulsors.main.F_T1c: 1268.31, propulsors.main.F_T5a: 2317.45}
  thruster_flat_end_cap:
    source: Separate calculation
    like: thruster
    ship: {propulsors: {main: {end_cap_radius: null, end_cap_area: 2.5}}}
    expect: {propulsors.main.F_T1a: 2005.38}
  thruster_own_figures:
    source: Separate calculation
    like: thruster
    ship:
      propulsors:
        main:
          {hub_cap_radius: 0.5, C_DMI: 1.4, v_impact: 5.5, v_reversing: 2.5, v_lateral: 1.5, v_ridge: 3,
           v_ridge_lateral: 1.2}
    expect:
      {propulsors.main.F_T1a: 2768.28, propulsors.main.F_T2a: 1103.94, propulsors.main.F_T3a: 785.587,
       propulsors.main.F_T4a: 2531.99, propulsors.main.F_T5a: 2613.79, propulsors.main.F_T5b: 1306.90}
  shaft_has_no_thruster_loads:
    source: The clause
    like: propulsor
    expect: {propulsors.main.F_T2a: null}
    checks:
      propulsors.main.thruster_T2a: not_applicable
      propulsors.main.thruster_nominal: not_applicable
      propulsors.main.thruster_vibration: not_applicable
