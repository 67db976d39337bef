examples:
  draught_met:
    source: Separate calculation
    ship:
      ice_class: IBV
      displacement: 4000
      T_fore: 4
      propeller_immersion: 1
      draughts_documented: yes
      ballast_tanks_protected: yes
    only: [draught]
    expect: {T_fore_min: 1.800}
    checks: {forward_draught: pass, propeller_submerged: pass, propeller_below_ice: pass, ballast_tanks: pass}
    verdict: pass
  draught_missed:
    source: Separate calculation
    like: draught_met
    ship: {T_fore: 1.1, propeller_immersion: 0, ballast_tanks_protected: no}
    checks: {forward_draught: fail, propeller_submerged: fail, propeller_below_ice: fail, ballast_tanks: fail}
  propeller_in_the_ice:
    source: Separate calculation
    like: draught_met
    ship: {propeller_immersion: 0.3}
    only: [draught]
    checks: {propeller_below_ice: fail}
    verdict: pass
  draught_cap_IBV:
    source: Separate calculation
    like: draught_met
    ship: {ice_class: IBV, displacement: 8100}
    expect: {T_fore_min: 2.400}
  draught_cap_ICV:
    source: Separate calculation
    like: draught_met
    ship: {ice_class: ICV, displacement: 8100}
    expect: {T_fore_min: 1.600}
  draught_below_cap:
    source: Separate calculation
    like: draught_met
    ship: {displacement: 7900}
    expect: {T_fore_min: 2.3850}
  draught_exactly_at_the_limit:
    source: Separate calculation, (2 + 1) * 0.4
    like: draught_met
    ship: {ice_class: ICV, T_fore: 1.2}
    checks: {forward_draught: pass}
  draughts_not_documented:
    source: SJÖFS 2003:16, ch. 2 §2
    like: draught_met
    ship: {draughts_documented: no}
    only: [draught]
    checks: {documents: fail}
    verdict: fail
