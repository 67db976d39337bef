# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Sotka
ice_class: IA Super
L: 150                  # m, between perpendiculars
B: 21.5                 # m
displacement: 22033     # t
bulbous_bow: no
engine_output: 11470    # kW
D_p: 5.45               # m
T: 9.5                  # m
alpha: 24               # deg
phi1: 29                # deg
L_bow: 32.4             # m
L_par: 77               # m
