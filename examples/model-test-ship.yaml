# An invented ship whose engine output is proved by an invented model test.
name: Model-tested IA ship (invented)
imo: 1234567            # a placeholder with a right check digit
call_sign: OJXX
ice_class: IA
contracted: 2015-03-02
L: 150
B: 25
bulbous_bow: true
engine_output: 4800     # kW; the rule's formula asks for more
propellers: 1
propeller_type: CP
D_p: 5

waterlines:
  UIWL: {T: 9, alpha: 24, phi1: 90, phi2: 30, L_bow: 45, L_par: 70, A_wf: 500}
  LIWL: {T: 5.8, alpha: 20, phi1: 90, phi2: 48, L_bow: 52, L_par: 55, A_wf: 540}

power_proof:            # kN and m
  method: model_test
  reference: Ice model test report 15-042
  UIWL: {R_CH: 395, R_OW: 32, thrust: 545}
  LIWL: {R_CH: 370, R_OW: 26, thrust: 540}
  t: 0.15
  mu: 0.1
  H_av: 1.36
  channel_width: 50
  profile_width: 40
  profile_spacing: 0.15
  profile_step: 1.5
  coverage: 100
  report: yes           # it holds every item of the Guidelines' list

letter:
  engine_type: Four-stroke diesel, geared
  lines_drawing: 100-01, revision C
