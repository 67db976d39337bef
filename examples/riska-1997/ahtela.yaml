# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Ahtela
ice_class: IA Super
L: 112                  # m, between perpendiculars
B: 19                   # m
displacement: 9200      # t
bulbous_bow: yes
engine_output: 5920     # kW
D_p: 3.7                # m
T: 6.1                  # m
alpha: 19               # deg
phi1: 35                # deg
L_bow: 43.1             # m
L_par: 50               # m
