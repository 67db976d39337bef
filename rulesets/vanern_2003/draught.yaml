title: Ice class draught (chapter 2)
topic: draught
basis: confirmed

inputs:
  T_fore: {title: Least forward draught in ice, unit: m, min: 0, max: 50, clause: ch. 2 §7}
  propeller_immersion:
    title: Depth of the propeller's top below the BWL (LIWL)
    about: Negative if the propeller breaks the surface.
    unit: m
    min: -20
    max: 50
    clause: ch. 2 §6
  draughts_documented:
    title: The class certificate gives the ice class draughts
    about: The greatest and the least, at the bow and at the stern.
    type: boolean
    clause: ch. 2 §2
  ballast_tanks_protected:
    title: Ballast tanks are protected from freezing
    about: Those above the BWL that are needed to load down to it. Yes if there are none.
    type: boolean
    clause: ch. 2 §5

constants:
  h_i: {title: Ice thickness, symbol: h_0, by: ice_class, values: {IBV: 0.6, ICV: 0.4}, unit: m, clause: ch. 2 §7}

formulas:
  T_fore_min:
    title: Least forward draught
    expr: round(min(2 + 0.00025 * displacement, 4) * h_i, 12)
    unit: m
    clause: ch. 2 §7

checks:
  forward_draught: {title: Forward draught, provided: T_fore, at_least: T_fore_min, clause: ch. 2 §7}
  propeller_submerged: {title: Propeller submerged, provided: propeller_immersion, above: 0, clause: ch. 2 §6}
  propeller_below_ice:
    title: Propeller below the ice
    provided: propeller_immersion
    at_least: h_i
    level: recommendation
    clause: ch. 2 §6
  documents: {title: Ice class draughts documented, declared: draughts_documented, clause: ch. 2 §2}
  ballast_tanks: {title: Ballast tanks kept from freezing, declared: ballast_tanks_protected, clause: ch. 2 §5}

# These catch slips of the pen. They are no part of the regulation.
constraints:
  immersion:
    holds: propeller_immersion < 2 * waterlines.UIWL.T
    at: propeller_immersion
    level: warning
    reason: "{propeller_immersion} is far more than the draught ({waterlines.UIWL.T}). Check the unit."
  forward_draught:
    holds: T_fore < 1.5 * waterlines.UIWL.T
    at: T_fore
    level: warning
    reason: "{T_fore} is far more than the draught ({waterlines.UIWL.T}). Check the figure and its unit."
