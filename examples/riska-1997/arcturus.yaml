# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Arcturus
ice_class: IA Super
L: 146                  # m, between perpendiculars
B: 25                   # m
displacement: 18000     # t
engine_output: 13200    # kW
D_p: 5.7                # m
T: 7.3                  # m
alpha: 33               # deg
phi1: 68                # deg
L_bow: 49               # m
L_par: 73               # m
