# The main particulars are Sotka's (Table 2 and Appendix 2). The rest is assumed.
examples:
  merit:
    source: Separate calculation
    ship:
      {ice_class: IA Super, L: 150, B: 21.5, displacement: 22033, deadweight: 15954, engine_output: 11470,
       v_average: 9, russian_class_1995: UL}
    expect: {transport_efficiency: 12.5184, power_per_deadweight: 0.977489, P_lloyds: 9960.85, P_russian: 7709.90}
    only: performance
  merit_no_deadweight:
    source: Separate calculation
    like: merit
    ship: {deadweight: 0}
    expect: {power_per_deadweight: null}
  lloyds_IA:
    source: Separate calculation
    like: merit
    ship: {ice_class: IA}
    expect: {P_lloyds: 7457.73}
  lloyds_IB:
    source: Separate calculation
    like: merit
    ship: {ice_class: IB}
    expect: {P_lloyds: null}
  lloyds_IC:
    source: Separate calculation
    like: merit
    ship: {ice_class: IC}
    expect: {P_lloyds: null}
  lloyds_broad_ship:
    source: Separate calculation
    like: merit
    ship: {B: 26}
    expect: {P_lloyds: 13366.3}
  lloyds_faster:
    source: Separate calculation
    like: merit
    ship: {v_lloyds: 7}
    expect: {P_lloyds: 12821.6}
  lloyds_speed_floor:
    source: Separate calculation
    like: merit
    ship: {v_lloyds: 3}
    expect: {P_lloyds: 9960.85}
  russian_ULA:
    source: Separate calculation
    like: merit
    ship: {russian_class_1995: ULA}
    expect: {P_russian: 9211.55}
  russian_L1:
    source: Separate calculation
    like: merit
    ship: {russian_class_1995: L1}
    expect: {P_russian: 6463.58}
