# The printed sample ships. Their figures are before the 1000 kW floor, and up to 1.3 kW below the formula.
examples:
  annex_ship_1:
    source: SJÖFS 2003:16, annex, ship 1
    ship:
      {ice_class: IBV, alpha: 35, phi2: 65, L: 82, B: 13, T: 4.8, L_bow: 13,
       L_par: 53.5, A_wf: 100, D_p: 2.8, propellers: 1, propeller_type: CP}
    expect: {P_req: 1578}
    within: 1.3
  annex_ship_2:
    source: SJÖFS 2003:16, annex, ship 2
    like: annex_ship_1
    ship: {ice_class: ICV}
    expect: {P_req: 1042}
    within: 1.3
  annex_ship_3:
    source: SJÖFS 2003:16, annex, ship 3
    like: annex_ship_1
    ship: {B: 11.5}
    expect: {P_req: 1321}
    within: 1.3
  annex_ship_4:
    source: SJÖFS 2003:16, annex, ship 4
    about: The annex prints 960 kW, having left out that C_mu is at least 0.45.
    like: annex_ship_1
    ship: {alpha: 20, phi2: 30, A_wf: 150}
    expect: {P_req: 1018.8}
  annex_ship_5:
    source: SJÖFS 2003:16, annex, ship 5
    like: annex_ship_1
    ship: {alpha: 30, phi2: 22, A_wf: 150}
    expect: {P_req: 884}
    within: 1.3
