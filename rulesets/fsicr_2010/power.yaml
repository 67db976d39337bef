title: "Engine output: what binds a ship (1.6, 1.7, 3.2)"
topic: power
basis: confirmed

inputs:
  owner_option:
    title: Edition that the owner of an old ship asks for
    about: For engine output only. 1985 is open to a ship laid before 1986-11-01, 2010 to one laid before 2003-09-01.
    choices: ["1985", "2010"]
    spellings: {"2010": ["2008"]}
    clause: Guidelines 7.2

constants:
  # Two constants, not a table, since only the second is confirmed for this edition.
  P_floor_IAS: {title: Least output of IA Super, value: 2800, unit: kW, clause: "3.2", basis: inferred}
  P_floor_others: {title: "Least output of IA, IB and IC", value: 1000, unit: kW, clause: "3.2"}

formulas:
  existing_ship: {title: Laid down before the present formula, expr: keel_laid < '2003-09-01', clause: "3.2.2"}
  twenty_years_on:
    title: IA Super or IA, from 1 January of the delivery year plus 20
    expr: ice_class in ('IA Super', 'IA') and year(today) >= year(delivered) + 20
    clause: "3.2.4"
    basis: inferred
  power_rule:
    title: Edition that sets the engine output
    choices: ["2010", "1985", "1971"]
    clause: Guidelines 7.2
    cases:
      - when: not existing_ship or twenty_years_on or (given(owner_option) and owner_option == '2010')
        title: the present formula
        expr: "'2010'"
      - when: keel_laid >= '1986-11-01' or given(owner_option)
        title: the 1985 formula
        expr: "'1985'"
      - title: the 1971 formula
        expr: "'1971'"

  P_floor:
    title: Least output of the class
    unit: kW
    clause: "3.2"
    cases:
      - {when: ice_class == 'IA Super', expr: P_floor_IAS}
      - {when: "ice_class in ('IA', 'IB', 'IC')", expr: P_floor_others}
  P_min:
    title: Required engine output
    unit: kW
    clause: "3.2"
    output: true
    cases:
      - {when: power_rule == '2010', expr: "max(max(waterlines.P_req), P_floor)"}
      - {when: power_rule == '1985', expr: P_min_1985, clause: "3.2.3", edition: fsicr_1985}
      - {not_held: "The 1971 rules govern this ship's engine output, and their formula is not held.", edition: fsicr_1971}

  P_option_1985:
    title: Required output if the owner asks for the 1985 rules
    when: keel_laid < '1986-11-01' and power_rule == '1971'
    expr: P_min_1985
    unit: kW
    clause: Guidelines 7.2
    indicative: true
  P_option_2010:
    title: Required output if the owner asks for the 2010 rules
    when: keel_laid < '1986-11-01' and power_rule == '1971'
    expr: max(max(waterlines.P_req), P_floor)
    unit: kW
    clause: Guidelines 7.2
    indicative: true

checks:
  engine_output:
    each: waterlines
    title: Engine output at {member}
    when: power_rule == '2010'
    provided: engine_output
    at_least: P_req
    clause: "3.2.2"
  engine_output_floor:
    title: Least output of the class
    when: power_rule == '2010'
    provided: engine_output
    at_least: P_floor
    clause: "3.2"
  engine_output_1985:
    title: Engine output, 1985 rules
    when: power_rule == '1985'
    provided: engine_output
    at_least: P_1985
    clause: "3.2.3"
    edition: fsicr_1985
  engine_output_floor_1985:
    title: Least output, 1985 rules
    when: power_rule == '1985'
    provided: engine_output
    at_least: P_floor_1985
    clause: "3.2.3"
    edition: fsicr_1985
  engine_output_floor_IAS_1985:
    title: Least output of IA Super, 1985 rules
    when: power_rule == '1985' and floor_in_doubt_1985
    not_held: The 1985 rules' least output for IA Super is not held, and later editions ask for 2800 kW.
    clause: "1.6"
    edition: fsicr_1985
  engine_output_1971:
    title: Engine output, 1971 rules
    when: keel_laid < '1986-11-01' and power_rule == '1971'
    not_held: >-
      The 1971 rules govern, and their formula is not held. With owner_option 1985 the requirement would
      be {P_option_1985}; with owner_option 2010, {P_option_2010}.
    clause: "1.7"
    edition: fsicr_1971

proofs:
  power_proof:
    title: Proof of the engine output
    replaces: [engine_output]
    figures: [P_req]
    approval: It needs the administration's approval for this ship (3.2.5).
    clause: 3.2.5, Guidelines 7.4

notes:
  twenty_year_rule:
    when: existing_ship and twenty_years_on
    text: The ship is in or past its twentieth year since delivery ({delivered}), so it must meet 3.2.2 or 3.2.4.
    clause: "3.2.4"
  class_kept:
    when: existing_ship and twenty_years_on
    demotes: ice_class
    or_with: owner_option
    text: An old ship that falls short may be given the highest lower class that its output supports (3.2.4).
    clause: "3.2.4"
  twenty_year_rule_ahead:
    when: ice_class in ('IA Super', 'IA') and power_rule != '2010'
    text: From 1 January of the twentieth year after its delivery ({delivered}), the ship must meet 3.2.2 or 3.2.4.
    clause: "3.2.4"
  owner_option_unused:
    when: given(owner_option) and owner_option == '1985' and power_rule == '2010'
    text: The 1985 rules are not open to this ship, so owner_option has no effect.
    clause: Guidelines 7.2
