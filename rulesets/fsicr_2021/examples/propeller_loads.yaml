# The ships are invented. The figures come from a separate calculation, not from these rules.
# An example without a ship is that of 2010, with the results that differ.
examples:
  load_cases_ducted:
    expect: {propulsors.main.N_ice: 12480000}
  load_cycles_wing:
    expect: {propulsors.main.N_ice: 24960000}
  failure_trailing_edge:
    expect: {propulsors.main.Q_sex: 1499.70}
  failure_leading_edge:
    expect: {propulsors.main.Q_sex: 1785.36}
  failure_edges_alike:
    expect: {propulsors.main.Q_sex: 1606.82}
  failure_wide_blade:
    source: Separate calculation
    like: failure_trailing_edge
    ship: {propulsors: {main: {EAR: 0.82}}}
    expect: {propulsors.main.C_spex: 0.314042, propulsors.main.Q_sex: 883.338}
  failure_wide_blade_at_floor:
    source: Separate calculation
    like: failure_trailing_edge
    ship: {propulsors: {main: {EAR: 0.84}}}
    expect: {propulsors.main.C_spex: 0.300000, propulsors.main.Q_sex: 843.840}
  failure_load_by_analysis:
    expect: {propulsors.main.Q_sex: 1343.59}
