# An invented ship, with what the power rule needs. Its hull form at the UIWL is that of
# sample ship 2 in Annex I of the 2021 regulation.
name: Sample IA ship
ice_class: IA
contracted: 2015-03-02
L: 150                  # m, between perpendiculars
B: 25                   # m
displacement: 24000     # t
bulbous_bow: yes
engine_output: 7200     # kW
propellers: 1
propeller_type: CP
D_p: 5                  # m

waterlines:             # m, degrees, m2
  UIWL: {T: 9, alpha: 24, phi1: 90, phi2: 30, L_bow: 45, L_par: 70, A_wf: 500}
  LIWL: {T: 5.8, alpha: 20, phi1: 90, phi2: 48, L_bow: 52, L_par: 55, A_wf: 540}
