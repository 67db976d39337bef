format: 1
id: fsicr_1985
version: "1.0"
title: Finnish-Swedish Ice Class Rules 1985
source: Rules for Assigning Ships Separate Ice-Due Classes, 2.9.1985 No. 2575/85/307
about: >-
  Only the engine output formula is held, as the 2021 regulation (Annex II) and Riska's 1997 report
  (eq. 4) quote it. Asked for by name, it is applied whatever the ship's dates.
summary: {label: ice_class, figures: [P_min], size: deadweight}

# Today's chapter 2 binds every ship, and today's regulation carries the 1985 formula as an annex.
borrows:
  - {from: fsicr_2010, chapters: [ship, draught, power_1985]}

formulas:
  P_min: {title: Required engine output, topic: power, expr: P_min_1985, unit: kW, clause: "3.2.1", basis: confirmed}

checks:
  engine_output_1985:
    {title: Engine output, topic: power, provided: engine_output, at_least: P_1985, clause: "3.2.1", basis: confirmed}
  engine_output_floor_1985:
    {title: Least output, topic: power, provided: engine_output, at_least: P_floor_1985, clause: "3.2.1", basis: confirmed}
  engine_output_floor_IAS_1985:
    title: Least output of IA Super
    topic: power
    when: floor_in_doubt_1985
    not_held: The 1985 rules' least output for IA Super is not held, and later editions ask for 2800 kW.
    clause: "3.2.1"
    basis: inferred
  hull: {title: Hull, topic: hull, not_held: The 1985 hull rules are not held., clause: "4", basis: inferred}
  rudder: {title: Rudder, topic: rudder, not_held: The 1985 rudder rules are not held., clause: "5", basis: inferred}
  propulsion:
    {title: Propulsion, topic: propulsion, not_held: The 1985 propulsion rules are not held., clause: "6", basis: inferred}
  machinery:
    {title: Machinery, topic: machinery, not_held: The 1985 machinery rules are not held., clause: "7", basis: inferred}
