# An invented ship.
name: Sample IA ship
ice_class: IA
contracted: 2015-03-02
L: 150
B: 25
displacement: 24000
bulbous_bow: no
engine_output: 7200
drive: diesel
propellers: 1
propeller_type: CP
D_p: 5
v_ow: 15.5
waterlines:
  UIWL: {T: 9, alpha: 24, phi1: 30, phi2: 30, L_bow: 45, L_par: 70, A_wf: 500}
