# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Kemira
ice_class: IA Super
L: 105                  # m, between perpendiculars
B: 17                   # m
displacement: 8565      # t
bulbous_bow: no
engine_output: 4120     # kW
D_p: 4.15               # m
T: 6.6                  # m
alpha: 22               # deg
phi1: 35                # deg
L_bow: 32.3             # m
L_par: 44               # m
