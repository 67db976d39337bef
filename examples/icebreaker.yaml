# An invented icebreaker, with all that the performance predictions ask for.
name: Invented icebreaker
ice_class: IA Super
L: 100                  # m
B: 24                   # m
displacement: 11000     # t
bulbous_bow: no
engine_output: 20000    # kW
propellers: 2
propeller_type: CP
D_p: 4.2                # m
v_ow: 17                # kn, in open water at full power
added_mass: 0.1         # share of the displacement
T: 8                    # m
alpha: 30               # deg
phi1: 20                # deg
phi2: 24                # deg
L_bow: 35               # m
L_par: 30               # m
A_wf: 580               # m2
