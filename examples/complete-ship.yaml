# An invented ship, described in full: it passes every topic. Copy it and put in your own figures.
# Its hull form at the UIWL is that of sample ship 2 in Annex I of the 2021 regulation.
# A bare number is in the unit that the comment gives; "600 mm" or "7.2 MW" is converted.
# Leave out a thickness or a modulus, and the result still shows what is required.
name: Complete IA ship (invented)
ice_class: IA
contracted: 2023-03-02      # the dates decide which edition governs
keel_laid: 2024-01-15
delivered: 2025-02-01
L: 150                      # m, between perpendiculars
B: 25                       # m
displacement: 24000         # t, at the UIWL
deadweight: 16500           # t
bulbous_bow: true
service_speed: 15.5         # kn

# Draught (chapter 2)
T_fore: 4.2                 # m, least forward draught in ice
propeller_immersion: 0.9    # m from the LIWL down to the propeller's top
load_line_above_UIWL: true  # so the ship needs the mark
draught_mark: true
draughts_documented: true   # in the class certificate, and on board
ballast_tanks_protected: true

# Engine output (chapter 3)
engine_output: 7200         # kW; the hull's ice pressure rises with it
drive: diesel               # diesel, turbine, electric or hydraulic
propellers: 1
propeller_type: CP          # CP or FP
D_p: 5                      # m

waterlines:                 # m, degrees, m2
  UIWL: {T: 9, alpha: 24, phi1: 90, phi2: 30, L_bow: 45, L_par: 70, A_wf: 500}
  LIWL: {T: 5.8, alpha: 20, phi1: 90, phi2: 48, L_bow: 52, L_par: 55, A_wf: 540}

# Hull (chapter 4). List every plate and frame that differs; each region needs at least one of each.
regions:                    # m above the UIWL and below the LIWL; overlap in m aft of the parallel side's borderline
  bow: {overlap: 6.3, belt_above: 0.7, belt_below: 1.0, framing_above: 1.4, framing_below: 1.8}
  midbody: {overlap: 6.3, belt_above: 0.7, belt_below: 0.9, framing_above: 1.2, framing_below: 1.5}
  stern: {belt_above: 0.7, belt_below: 0.9, framing_above: 1.2, framing_below: 1.2}

plates:                     # spacing m, sigma_y N/mm2, thickness mm
  bow: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 315, thickness: 20}
  side: {region: midbody, framing: longitudinal, spacing: 0.4, sigma_y: 315, thickness: 19}
  stern: {region: stern, framing: transverse, spacing: 0.35, sigma_y: 315, thickness: 13}

frames:
  bow:
    region: bow
    framing: transverse
    spacing: 0.35           # m
    span: 2.4               # m
    m0: 5.7                 # Table 4-7: continuous over several decks or stringers
    sigma_y: 315            # N/mm2
    section_modulus: 480    # cm3, with the attached plating
    shear_area: 22          # cm2
    profile: bulb flat      # flat bar, tee, bulb flat or angle
    web_height: 240         # mm
    web_thickness: 10       # mm
    tripping_spacing: 1.2   # m between supports against tripping
  side:
    region: midbody
    framing: longitudinal
    spacing: 0.4
    span: 2.8
    sigma_y: 315
    section_modulus: 520
    shear_area: 36
    profile: tee
    web_height: 260
    web_thickness: 14
    inclination: 0          # degrees from the normal to the shell: an upright tee needs no tripping supports
    bracket_thickness: 14   # mm
  stern:
    region: stern
    framing: transverse
    spacing: 0.35
    span: 2.4
    m0: 5.7
    sigma_y: 315
    section_modulus: 170
    shear_area: 16
    profile: flat bar
    web_height: 150
    web_thickness: 11

decks_and_bulkheads:        # where one stands in for a frame; web_height (mm) is that of the frames beside it
  forepeak: {region: bow, framing: transverse, spacing: 0.35, sigma_y: 235, web_height: 240, thickness: 12}

stringers:                  # or "stringers: none". h_s and l_s (m) only for one outside the ice belt
  bow: {region: bow, span: 2.8, sigma_y: 315, section_modulus: 1500, shear_area: 75}
  upper: {region: bow, span: 2.8, h_s: 0.6, l_s: 2.4, sigma_y: 315, section_modulus: 1000, shear_area: 50}

web_frames:                 # or "web_frames: none". Areas in cm2
  bow: {region: bow, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 140, flange_area: 42, section_modulus: 6000}
  side: {region: midbody, spacing: 2.8, span: 4.8, sigma_y: 315, web_area: 72, flange_area: 24, section_modulus: 2700}

stem:
  construction: shaped plate    # or rolled, cast or forged steel
  bracket_spacing: 0.55         # m
  height: 1.0                   # m of reinforcement above the UIWL
  reinforced_from_keel: true
stem_plates:
  stem: {spacing: 0.35, vertical_support_spacing: 0.6, sigma_y: 315, thickness: 24, bracket_thickness: 13}

hull:                       # clauses that no formula can judge; docs/hull.md says what each answer means
  class_minimum_met: true
  output_on_drawing: true
  no_sidescuttles_in_belt: true
  bulwarks_as_belt: true
  frame_ends_attached: true
  frames_attached: true
  frames_double_welded: true
  connections_carry_load: true
  hatch_covers_allow_deflection: true
  longitudinals_beyond_belt: true   # advice
  bilge_keels_spare_hull: true      # advice

# Rudder (chapter 5)
rudder:
  design_speed: 18          # kn, as used in the classification society's rudder rules
  ice_knife: true
  stoppers: true
  relief_valves: true
  gear_withstands_stock_yield: true
rudder_plates:
  side: {framing: longitudinal, spacing: 0.4, sigma_y: 315, thickness: 20}
rudder_frames:
  web:
    framing: longitudinal
    spacing: 0.4
    span: 1.2
    sigma_y: 315
    section_modulus: 3500
    shear_area: 60
    profile: tee            # the far side's plating is its flange
    web_height: 500
    web_thickness: 12

# Propulsion machinery (chapter 6)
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

# Other machinery (chapter 7)
starting_air:
  reversing_engine: false
  starts: 8
  charging_time: 0.8        # h
  other_uses_covered: true
cooling:
  supply_secured: true
sea_chest:
  near_centreline_and_aft: true
  room_for_ice: true
  full_discharge_pipe: true
  strainer_area: 0.9        # m2, open
  inlet_pipe_area: 0.2      # m2
  volume: 13                # m3; advice
auxiliary_output: 1800      # kW, for the advice on that volume

# Advice. Missing it gives a warning and leaves the verdict as it is.
towing:
  bulb_extension: 2.3       # m forward of the forward perpendicular
  bollard_strength: 200 t
  towline_strength: 110 t
  paired_fairleads: true
  bow_fits_notch: true
stern:
  propeller_clearance: 1.1  # m to the hull or the stern frame
  transom_below_UIWL: false
  transom_as_midbody: true
design_temperature:         # degrees C
  air: -30
  sea: -2
