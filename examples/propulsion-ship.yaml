# An invented ship, with only what the propulsion rules need.
name: Sample IA ship
ice_class: IA
contracted: 2015-03-02
engine_output: 7200           # kW
drive: diesel
propellers: 1
propeller_type: CP
D_p: 5                        # m

propulsors:
  main:                       # its diameter, type and drive are the ship's
    position: centre          # centre, wing, pulling, bow or stern first
    ducted: false
    azimuthing: false
    blades: 4
    hub_diameter: 1.45        # m
    EAR: 0.62
    rpm: 120                  # at MCR, running free
    mcr: 7200                 # kW to this propeller
    T_n: 620                  # kN, thrust running free
    pitch_07: 4.4             # m, running free
    chord_07: 1.9             # m
    chord_08_leading: 0.7     # m, from the spindle axis to each edge at 0.8 R
    chord_08_trailing: 1.05
    shaft_depth: 3.4          # m below the LIWL
    root_chord: 1.15          # m, the weakest section outside the fillet
    root_thickness: 0.23
    root_radius: 0.85
    sigma_02: 270             # MPa
    sigma_u: 650
    sigma_exp: 110            # MPa, fatigue strength in sea water; enough to need no fatigue calculation

    resonance: false          # of the first blade order; if true, a torsional analysis is needed
    direct_two_stroke: false
    I_e: 21000                # kg m2 at propeller speed: the engine side, and the whole line
    I_t: 38000

    # The loads that the maker's analyses used. Each must be at least the rule's.
    F_b_analysed: 590         # kN
    F_f_analysed: 820
    T_r_analysed: 2800
    F_ex_analysed: 3350
    Q_smax_analysed: 410      # kNm
    Q_peak_analysed: 950
    Q_sex_analysed: 2350
    N_ice_analysed: 13000000

    # What the analyses found.
    load_cases_analysed: true
    sigma_fem: 255            # MPa, greatest von Mises stress from 0.5 R outwards
    Q_s_cases: 405            # kNm, greatest spindle torque from the load cases
    hub_safety_yield: 1.6     # the weakest of boss, blade bolts, CP mechanism and fit
    hub_safety_fatigue: 1.8
    hub_safety_blade_failure: 1.1
    shaft_safety_yield: 1.9   # the weakest of shafts, bearings, couplings and seals
    shaft_safety_fatigue: 1.7
    shaft_safety_blade_failure: 1.15
    pyramid_strength: true    # losing a blade damages nothing else

propulsion_materials:         # elongation %, charpy J at -10 °C
  blades: {part: blade, material: bronze, elongation: 18}
  hub: {part: hub, material: bronze, elongation: 18}
  shaft: {part: shaft, material: steel, in_sea_water: false, charpy: 27}
  blade_bolts: {part: bolts, material: steel, in_sea_water: true, elongation: 16, charpy: 40}
  crank_rings: {part: CP mechanism, material: steel, in_sea_water: false, charpy: 27}
propulsion_materials_listed: true   # no exposed part is left out
