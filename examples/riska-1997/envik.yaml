# A real ship, with only the particulars printed by Riska, Wilhelmson, Englund and Leiviskä (1997),
# Winter Navigation Research Board report 52, Table 2 and Appendix 2. It is given at one draught.
name: Envik
ice_class: IA Super
L: 96                   # m, between perpendiculars
B: 16.2                 # m
displacement: 5583      # t
bulbous_bow: no
engine_output: 2740     # kW
D_p: 3.05               # m
T: 5.2                  # m
alpha: 29               # deg
phi1: 39                # deg
L_bow: 25.6             # m
L_par: 38               # m
