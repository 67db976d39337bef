# The invented ship of power-ship.yaml with a smaller engine, proved by a synthetic bollard pull test.
name: Sample IA ship, tested
ice_class: IA
contracted: 2015-03-02
L: 150                  # m, between perpendiculars
B: 25                   # m
displacement: 24000     # t
bulbous_bow: yes
engine_output: 5000     # kW, less than formula 3.1 asks for
propellers: 1
propeller_type: CP
D_p: 5                  # m

waterlines:             # m, degrees, m2
  UIWL: {T: 9, alpha: 24, phi1: 90, phi2: 30, L_bow: 45, L_par: 70, A_wf: 500}
  LIWL: {T: 5.8, alpha: 20, phi1: 90, phi2: 48, L_bow: 52, L_par: 55, A_wf: 540}

power_proof:
  method: bollard_pull
  force: {log: synthetic-pull-log.csv, from: 70, to: 370}   # s
  accuracy: 1.5         # %
  power: 5000           # kW during the test
