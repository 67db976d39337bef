# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Aila
ice_class: IA
L: 97.4                 # m, between perpendiculars
B: 16                   # m
displacement: 6320      # t
bulbous_bow: yes
engine_output: 2960     # kW
D_p: 3.6                # m
T: 5.8                  # m
alpha: 23               # deg
phi1: 31                # deg
L_bow: 25               # m
L_par: 33               # m
