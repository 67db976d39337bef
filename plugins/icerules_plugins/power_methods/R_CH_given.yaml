basis: confirmed
# The figure is for the channel of the ship's own class.
holds_for_higher_ranks: false

inputs:
  value:
    each: waterlines
    title: Resistance in the brash ice channel
    about: In newtons, as in the rule; write "480 kN" for kilonewtons.
    unit: N
    min: 10000
    aliases: [R_CH]
    clause: Guidelines 7.4.2
  reference: {title: The calculation or report that gives it, type: text, aliases: [source]}
  from_model_test: {title: The figure comes from a model test, type: boolean, default: false, aliases: [model_test], clause: Guidelines 7.4}

formulas:
  result: {title: Channel resistance as given, expr: value, clause: Guidelines 7.4.2}

ranges:
  own_K_e:
    holds: not from_model_test
    limits: rule.K_e
    reason: >-
      R_CH from a model test may not be combined with the rule's K_e (Guidelines 7.4). Name a method for K_e
      that uses the propeller's own data, or give a power_proof.
    clause: Guidelines 7.4

constraints:
  reference: {holds: given(reference), at: use, reason: a given figure must be traceable. Add `reference`.}

notes:
  source: {text: "R_CH is taken from: {reference}", clause: Guidelines 7.4.2}
