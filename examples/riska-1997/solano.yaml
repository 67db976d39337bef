# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Solano
ice_class: IA
L: 116.3                # m, between perpendiculars
B: 21                   # m
displacement: 10458     # t
bulbous_bow: no
engine_output: 5520     # kW
D_p: 3.8                # m
T: 6.2                  # m
alpha: 23               # deg
phi1: 31                # deg
L_bow: 33.4             # m
L_par: 51               # m
