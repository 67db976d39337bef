# The printed sample ships. The annex gives each at one draught, which is taken as the UIWL.
examples:
  annex_ship_1:
    source: 2021 regulation, Annex I, ship 1
    ship:
      {ice_class: IA Super, alpha: 24, phi1: 90, phi2: 30, L: 150, B: 25, T: 9,
       L_bow: 45, L_par: 70, A_wf: 500, D_p: 5, propellers: 1, propeller_type: CP, bulbous_bow: yes}
    expect: {P_req: 7840}
  annex_ship_1_simplified:
    source: 2021 regulation, Annex I, ship 1
    like: annex_ship_1
    ship: {simplified_hull_form: yes}
    expect: {P_req: 9192}
  annex_ship_2:
    source: 2021 regulation, Annex I, ship 2
    like: annex_ship_1
    ship: {ice_class: IA}
    expect: {P_req: 4941}
  annex_ship_2_simplified:
    source: 2021 regulation, Annex I, ship 2
    like: annex_ship_2
    ship: {simplified_hull_form: yes}
    expect: {P_req: 6614}
  annex_ship_3:
    source: 2021 regulation, Annex I, ship 3
    like: annex_ship_1
    ship: {ice_class: IB}
    expect: {P_req: 3478}
  annex_ship_4:
    source: 2021 regulation, Annex I, ship 4
    like: annex_ship_1
    ship: {ice_class: IC}
    expect: {P_req: 2253}
  annex_ship_5:
    source: 2021 regulation, Annex I, ship 5
    like: annex_ship_1
    ship: {phi1: 30, bulbous_bow: no}
    expect: {P_req: 6799}
  annex_ship_5_simplified:
    source: 2021 regulation, Annex I, ship 5
    like: annex_ship_5
    ship: {simplified_hull_form: yes}
    expect: {P_req: 8466}
  annex_ship_6:
    source: 2021 regulation, Annex I, ship 6
    like: annex_ship_1
    ship: {B: 22}
    expect: {P_req: 6406}
  annex_ship_6_simplified:
    source: 2021 regulation, Annex I, ship 6
    like: annex_ship_6
    ship: {simplified_hull_form: yes}
    expect: {P_req: 7645}
  annex_ship_7:
    source: 2021 regulation, Annex I, ship 7
    about: The annex prints 5343 kW, which its own formula does not give.
    like: annex_ship_1
    ship: {ice_class: IA, alpha: 36, phi1: 30, bulbous_bow: no}
    expect: {P_req: 5345.4}
  annex_ship_7_simplified:
    source: 2021 regulation, Annex I, ship 7
    like: annex_ship_7
    ship: {simplified_hull_form: yes}
    expect: {P_req: 6614}
  annex_ship_8:
    source: 2021 regulation, Annex I, ship 8
    like: annex_ship_1
    ship: {ice_class: IA, alpha: 20, phi1: 30, bulbous_bow: no}
    expect: {P_req: 5017}
  annex_ship_8_simplified:
    source: 2021 regulation, Annex I, ship 8
    like: annex_ship_8
    ship: {simplified_hull_form: yes}
    expect: {P_req: 6614}
  annex_ship_9:
    source: 2021 regulation, Annex I, ship 9
    like: annex_ship_1
    ship: {ice_class: IB, propeller_type: FP}
    expect: {P_req: 3872}
