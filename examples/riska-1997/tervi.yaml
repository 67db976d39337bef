# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Tervi
ice_class: IA
L: 193.7                # m, between perpendiculars
B: 30.2                 # m
displacement: 57300     # t
bulbous_bow: no
engine_output: 10800    # kW
D_p: 7.4                # m
T: 12                   # m
alpha: 40               # deg
phi1: 41                # deg
L_bow: 32.9             # m
L_par: 136              # m
