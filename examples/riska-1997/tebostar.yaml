# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Tebostar
ice_class: IA
L: 105.3                # m, between perpendiculars
B: 17.6                 # m
displacement: 7810      # t
bulbous_bow: no
engine_output: 3680     # kW
D_p: 3.7                # m
T: 6.6                  # m
alpha: 19               # deg
phi1: 47                # deg
L_bow: 33.5             # m
L_par: 37               # m
