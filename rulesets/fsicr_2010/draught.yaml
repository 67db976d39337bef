title: Ice class draught (chapter 2)
topic: draught
basis: confirmed

inputs:
  T_fore: {title: Least forward draught in ice, unit: m, min: 0, max: 50, clause: "2.2"}
  propeller_immersion:
    title: Depth of the propeller's top below the LIWL
    about: Negative if the propeller breaks the surface.
    unit: m
    min: -20
    max: 50
    clause: "2.2"
  load_line_above_UIWL:
    title: The summer load line lies anywhere above the UIWL
    about: The fresh-water summer load line; for a ship built before 2007-07-01, the summer load line.
    type: boolean
    clause: "2.2"
  draught_mark:
    title: The sides have the warning triangle and the ice class draught mark
    about: Placed and made as Annex III lays down.
    type: boolean
    clause: "2.2"
  draughts_documented:
    title: The class certificate gives the ice class draughts, and the master has their limits on board
    about: The greatest and the least, at the bow, amidships and at the stern.
    type: boolean
    clause: "2.2"
  ballast_tanks_protected:
    title: Ballast tanks are protected from freezing
    about: Those above the LIWL that are needed to load down to it. Yes if there are none.
    type: boolean
    clause: "2.2"

constants:
  h_i:
    title: Level ice thickness
    by: ice_class
    values: {IA Super: 1.0, IA: 0.8, IB: 0.6, IC: 0.4}
    unit: m
    clause: Table 4-1

formulas:
  T_fore_min:
    title: Least forward draught
    expr: round(min(2 + 0.00025 * displacement, 4) * h_i, 12)
    unit: m
    clause: 2.2, eq. 2.1

# Chapter 2 of the 2021 regulation binds every ship, whatever its age (1.1).
checks:
  forward_draught: {title: Forward draught, provided: T_fore, at_least: T_fore_min, clause: "2.2"}
  propeller_submerged: {title: Propeller submerged, provided: propeller_immersion, above: 0, clause: "2.2"}
  propeller_below_ice:
    title: Propeller below the level ice
    provided: propeller_immersion
    at_least: h_i
    level: recommendation
    clause: "2.2"
  marking: {title: Ice class draught mark, when: load_line_above_UIWL, declared: draught_mark, clause: "2.2"}
  documents: {title: Ice class draughts documented, declared: draughts_documented, clause: "2.2"}
  ballast_tanks: {title: Ballast tanks kept from freezing, declared: ballast_tanks_protected, clause: "2.2"}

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
