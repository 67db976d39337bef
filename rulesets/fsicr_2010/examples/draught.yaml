examples:
  draught_met:
    source: Separate calculation
    ship:
      ice_class: IA Super
      displacement: 4000
      T_fore: 4
      propeller_immersion: 1
      draughts_documented: yes
      ballast_tanks_protected: yes
      load_line_above_UIWL: yes
      draught_mark: yes
    only: [draught]
    expect: {T_fore_min: 3.000}
    checks:
      forward_draught: pass
      propeller_submerged: pass
      propeller_below_ice: pass
      ballast_tanks: pass
      marking: pass
    verdict: pass
  draught_missed:
    source: Separate calculation
    like: draught_met
    ship: {T_fore: 1.1, propeller_immersion: 0, ballast_tanks_protected: no, draught_mark: no}
    checks:
      forward_draught: fail
      propeller_submerged: fail
      propeller_below_ice: fail
      ballast_tanks: fail
      marking: fail
  propeller_in_the_ice:
    source: Separate calculation
    like: draught_met
    ship: {propeller_immersion: 0.3}
    only: [draught]
    checks: {propeller_below_ice: fail}
    verdict: pass
  no_mark_needed:
    source: Separate calculation
    like: draught_met
    ship: {load_line_above_UIWL: no, draught_mark: null}
    checks: {marking: not_applicable}
  draught_cap_IA_Super:
    source: Separate calculation
    like: draught_met
    ship: {ice_class: IA Super, displacement: 8100}
    expect: {T_fore_min: 4.000}
  draught_cap_IA:
    source: Separate calculation
    like: draught_met
    ship: {ice_class: IA, displacement: 8100}
    expect: {T_fore_min: 3.200}
  draught_cap_IB:
    source: Separate calculation
    like: draught_met
    ship: {ice_class: IB, displacement: 8100}
    expect: {T_fore_min: 2.400}
  draught_cap_IC:
    source: Separate calculation
    like: draught_met
    ship: {ice_class: IC, displacement: 8100}
    expect: {T_fore_min: 1.600}
  draught_below_cap:
    source: Separate calculation
    like: draught_met
    ship: {displacement: 7900}
    expect: {T_fore_min: 3.9750}
  draught_exactly_at_the_limit:
    source: Separate calculation, (2 + 1) * 0.8
    like: draught_met
    ship: {ice_class: IA, T_fore: 2.4}
    checks: {forward_draught: pass}
  draughts_not_documented:
    source: 2.2 of the 2021 regulation
    like: draught_met
    ship: {draughts_documented: no}
    only: [draught]
    checks: {documents: fail}
    verdict: fail
